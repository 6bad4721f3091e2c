package dev.undercroft.trials.melee;

import static dev.undercroft.trials.Chamber.STAY;
import static dev.undercroft.trials.Chamber.WALL;
import static dev.undercroft.trials.Chamber.has;

import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.trials.Chamber;
import dev.undercroft.trials.Walks;
import java.util.Comparator;
import java.util.List;

/**
 * The engine's rules of a fight, played on a packed {@link State} for speed. At most one monster
 * winds up blows, so the marked tiles tell whose blow it is.
 */
final class Fight {
  final Chamber chamber;
  final long start;
  private final Foe[] foes;

  /** For each tile, the eight around it. */
  private final long[] rings;

  /**
   * @param foes in the order that they act
   */
  Fight(Chamber chamber, List<Foe> foes, long start) {
    this.chamber = chamber;
    this.foes = foes.toArray(Foe[]::new);
    this.start = start;
    rings = new long[chamber.size()];
    for (int tile = 0; tile < rings.length; tile++) {
      for (int other = 0; other < rings.length; other++) {
        if (chamber.position(tile).distance(chamber.position(other)) == 1) {
          rings[tile] |= 1L << other;
        }
      }
    }
  }

  /** It starts where the game is now. */
  static Fight of(Knowledge known) {
    Chamber chamber = Chamber.of(known);
    List<SeenMonster> monsters =
        known.monsters().stream().sorted(Comparator.comparingInt(SeenMonster::id)).toList();
    long state = State.of(chamber.tile(Walks.here(known)), known.player().hp());
    for (int i = 0; i < monsters.size(); i++) {
      SeenMonster monster = monsters.get(i);
      int tile = chamber.tile(new Position(monster.x(), monster.y()));
      state = State.withMonster(state, i, tile, monster.hp());
    }
    // A blow is wound up only over the player, who has not moved since.
    state = State.withWoundUp(state, known.threatened(known.player().x(), known.player().y()));
    return new Fight(chamber, monsters.stream().map(it -> Foe.of(it.kind())).toList(), state);
  }

  List<Foe> foes() {
    return List.of(foes);
  }

  /** A turn: the player goes or strikes that way, which is no wall, and the monsters act. */
  long play(long before, int way) {
    int to = chamber.step(State.player(before), way);
    long state = before;
    long occupied = occupied(state);
    if (has(occupied, to)) {
      state = wound(state, 1L << to, 1);
      occupied = occupied(state);
    } else {
      state = State.withPlayer(state, to);
    }
    int player = State.player(state);
    int hp = State.hp(state);
    for (int i = 0; i < foes.length; i++) {
      if (State.hpOf(state, i) == 0) {
        continue;
      }
      Foe foe = foes[i];
      int at = State.tileOf(state, i);
      int distance = chamber.distance(at, player);
      if (foe.blow() > 0 && State.woundUp(state)) {
        hp -= has(rings[at], player) ? foe.blow() : 0;
        state = State.withWoundUp(wound(state, rings[at], foe.blow()), false);
        occupied = occupied(state);
      } else if (foe.blow() > 0 && has(rings[at], player)) {
        state = State.withWoundUp(state, true);
      } else if (distance == 1 || (distance <= foe.range() && clearShot(at, player, occupied))) {
        hp -= foe.attack();
      } else {
        int next = stalk(at, player, occupied);
        occupied ^= 1L << at ^ 1L << next;
        state = State.withMonster(state, i, next, State.hpOf(state, i));
      }
    }
    return hp > 0 ? State.withHp(state, hp) : State.LOST;
  }

  /** Whether the hits that must still be traded will kill the player. */
  boolean hopeless(long state) {
    for (int i = 0; i < foes.length; i++) {
      if (foes[i].blow() > 0 && State.hpOf(state, i) > 0) {
        return false;
      }
    }
    return State.hp(state) <= toll(state);
  }

  /** How good a state looks: hit points to spare, and then harm done. It is above 0. */
  int promise(long state) {
    int strength = 0;
    for (int i = 0; i < foes.length; i++) {
      strength += State.hpOf(state, i);
    }
    return 1_000 + 3 * (State.hp(state) - toll(state)) - strength;
  }

  /** The way to the nearest monster, whatever it may do. */
  int charge(long state) {
    int best = STAY;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < foes.length; i++) {
      for (int way = 0; way < STAY && State.hpOf(state, i) > 0; way++) {
        int to = chamber.step(State.player(state), way);
        if (to != WALL && chamber.distance(to, State.tileOf(state, i)) < least) {
          least = chamber.distance(to, State.tileOf(state, i));
          best = way;
        }
      }
    }
    return best;
  }

  /** Strikes a monster that is next to the player, and otherwise waits. */
  int stand(long state) {
    int way = charge(state);
    return has(occupied(state), chamber.step(State.player(state), way)) ? way : STAY;
  }

  /** A monster that has an ordinary hit answers every strike that does not kill it. */
  private int toll(long state) {
    int toll = 0;
    for (int i = 0; i < foes.length; i++) {
      if (foes[i].blow() == 0) {
        toll += Math.max(0, State.hpOf(state, i) - 1) * foes[i].attack();
      }
    }
    return toll;
  }

  private long wound(long before, long tiles, int damage) {
    long state = before;
    for (int i = 0; i < foes.length; i++) {
      int at = State.tileOf(state, i);
      int hp = State.hpOf(state, i);
      if (hp > 0 && has(tiles, at)) {
        state = State.withMonster(state, i, at, hp - damage);
        if (hp <= damage && foes[i].blow() > 0) {
          state = State.withWoundUp(state, false);
        }
      }
    }
    return state;
  }

  private int stalk(int from, int player, long occupied) {
    int distance = chamber.distance(from, player);
    for (int way = 0; way < STAY; way++) {
      int to = chamber.step(from, way);
      if (to != WALL && chamber.distance(to, player) < distance && !has(occupied, to)) {
        return to;
      }
    }
    return from;
  }

  private boolean clearShot(int from, int player, long occupied) {
    for (int way = 0; way < STAY; way++) {
      for (int at = chamber.step(from, way);
          at != WALL && !has(occupied, at);
          at = chamber.step(at, way)) {
        if (at == player) {
          return true;
        }
      }
    }
    return false;
  }

  private long occupied(long state) {
    long tiles = 0;
    for (int i = 0; i < foes.length; i++) {
      tiles |= State.hpOf(state, i) > 0 ? 1L << State.tileOf(state, i) : 0;
    }
    return tiles;
  }
}

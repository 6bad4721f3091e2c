package dev.undercroft.engine.rules;

import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Guess;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.Achievement;
import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Terrain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sets up a game in the middle, from what its player knows and a guess at the rest. */
final class Resumption {
  private Resumption() {}

  static World of(Knowledge known, Guess guess) {
    if (known.brief() != null) {
      throw new IllegalArgumentException("a trial cannot be resumed from a guess");
    }
    Ruleset ruleset = known.ruleset();
    int depth = known.floor();
    Guess.FloorState here = guess.floors().apply(depth);
    var dungeon =
        new Dungeon(
            guess.seed(),
            known.title(),
            known.options(),
            Collections.nCopies(known.floorCount(), here.map()));
    var world =
        new World(
            ruleset,
            dungeon,
            depth,
            number -> floor(ruleset, number == depth ? here : guess.floors().apply(number), guess));
    world.turn = known.turn();
    world.deepest = guess.deepestFloor();
    world.outcome = known.outcome();
    world.events.addAll(known.events());
    for (ItemKind kind : ruleset.items()) {
      world.disguises.dress(kind, guess.looks().get(kind.index()));
    }
    known.identified().values().forEach(world.disguises::learn);
    known.achievements().forEach(achievement -> award(world, achievement));
    restorePlayer(world, known, guess);
    world.floor.monsters.forEach(
        monster -> world.monstersSeen = Math.max(world.monstersSeen, monster.seenAs));
    restoreLightAndMarks(world, known);
    restoreFalls(world);
    world.look();
    return world;
  }

  private static Floor floor(Ruleset ruleset, Guess.FloorState state, Guess guess) {
    Floor floor =
        Floor.of(
            ruleset,
            ruleset.terrains().toArray(Terrain[]::new),
            state.map(),
            Seeds.stream(guess.seed(), "sleep"));
    int width = state.map().width();
    state.known().stream().forEach(at -> floor.memory.seen.set(at % width, at / width, true));
    state.monsters().forEach(monster -> floor.add(monster(ruleset, monster)));
    return floor;
  }

  private static Monster monster(Ruleset ruleset, Guess.MonsterState state) {
    SeenMonster body = state.body();
    Guess.Powers powers = state.powers();
    var monster = new Monster(body.kind(), body.title(), body.x(), body.y(), powers.summoned());
    monster.seenAs = body.id();
    monster.hp = body.hp();
    monster.awareness = body.awareness();
    state.statuses().forEach(monster::setTurns);
    monster.quarryX = state.quarry().x();
    monster.quarryY = state.quarry().y();
    monster.patience = state.patience();
    monster.energy = state.energy();
    monster.shootsAt = powers.shootsAt();
    monster.summonsAt = powers.summonsAt();
    monster.windsUpAt = powers.windsUpAt();
    monster.summonings = powers.summonings();
    monster.loot = state.loot() == null ? null : new Item(ruleset.item(state.loot()), null, 0);
    return monster;
  }

  private static void award(World world, Achievement achievement) {
    Achievements achievements = world.achievements;
    achievements.counts[world.ruleset.achievements().indexOf(achievement)] = achievement.count();
    achievements.earned.add(achievement);
    achievements.points += achievement.points();
  }

  private static void restorePlayer(World world, Knowledge known, Guess guess) {
    PlayerState state = known.player();
    Player player = world.player;
    world.placePlayer(state.x(), state.y());
    known.pack().forEach(item -> player.pack.add(held(world, item, guess)));
    player.weapon = state.weapon() == null ? null : held(world, state.weapon(), guess);
    player.armor = state.armor() == null ? null : held(world, state.armor(), guess);
    player.hp = state.hp();
    player.maxHp = state.maxHp();
    // The player is told only the totals, which count what is equipped.
    player.strength += state.attack() - player.attack();
    player.toughness += state.defense() - player.defense();
    player.level = state.level();
    player.experience = state.experience();
    player.gold = state.gold();
    player.gems = state.gems();
    player.food = state.food();
    player.oil = state.oil();
    player.lampLit = state.lampLit();
    state.statuses().forEach(player::setTurns);
  }

  private static Item held(World world, SeenItem item, Guess guess) {
    world.player.itemsNumbered = Math.max(world.player.itemsNumbered, item.id());
    return new Item(
        Guess.kindOf(item.name(), guess.looks(), world.ruleset), item.title(), item.id());
  }

  /** Light shows where its lamp does not, and marked tiles where their monster does not. */
  private static void restoreLightAndMarks(World world, Knowledge known) {
    Monster winding = windingUp(world);
    if (winding == null && !known.dark()) {
      return;
    }
    world.look();
    List<Position> marked = new ArrayList<>();
    Knowledge.Box view = known.view();
    for (int y = view.top(); y <= view.bottom(); y++) {
      for (int x = view.left(); x <= view.right(); x++) {
        if (known.dark() && known.lit(x, y) && !world.vision.lit(world.floor, x, y)) {
          world.floor.light.set(x, y, true);
        }
        if (winding != null && known.threatened(x, y)) {
          marked.add(new Position(x, y));
        }
      }
    }
    world.vision.stale = true;
    if (winding != null) {
      winding.blow = new Monster.WoundUpBlow(List.copyOf(marked), blowOf(winding));
      world.floor.listWoundUpBlows();
    }
  }

  /** A rock that was seen to move, and not from a push, is falling. */
  private static void restoreFalls(World world) {
    for (Event event : world.events) {
      if (event instanceof Event.PropMoved moved
          && world.player.distance(moved.fromX(), moved.fromY()) > 0) {
        Collections.replaceAll(
            world.floor.loose,
            new Floor.Loose(moved.toX(), moved.toY(), false),
            new Floor.Loose(moved.toX(), moved.toY(), true));
      }
    }
  }

  private static @Nullable Monster windingUp(World world) {
    for (Event event : world.events) {
      if (event instanceof Event.WoundUp woundUp) {
        for (Monster monster : world.floor.monsters) {
          if (blowOf(monster) > 0
              && (woundUp.creature() == monster.seenAs || woundUp.creature() == Event.NOBODY)) {
            return monster;
          }
        }
      }
    }
    return null;
  }

  private static int blowOf(Monster monster) {
    for (Behaviour behaviour : monster.kind.behaviours()) {
      if (behaviour instanceof Behaviour.WindsUp windsUp) {
        return windsUp.damage();
      }
    }
    return 0;
  }
}

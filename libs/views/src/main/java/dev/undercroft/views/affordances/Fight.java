package dev.undercroft.views.affordances;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.Track;
import dev.undercroft.engine.Visibility;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Closes in on monsters and strikes them: one of them, or all in view, nearest first. */
final class Fight extends Macro {
  static final int ANY = 0;

  private static final int LONGEST = 60;
  private static final int PATIENCE = 8;

  private final int quarry;
  private @Nullable SeenMonster target;
  private int waited;

  Fight(Track track, int quarry) {
    super(track);
    this.quarry = quarry;
  }

  /** The blow or shot that would hit the monster from where the player stands. */
  static @Nullable Action strike(Knowledge known, SeenMonster monster) {
    PlayerState player = known.player();
    int dx = monster.x() - player.x();
    int dy = monster.y() - player.y();
    if (dx != 0 && dy != 0 && (Math.abs(dx) != Math.abs(dy) || known.options().fourWay())) {
      return null;
    }
    Direction way = Direction.towards(dx, dy);
    int distance = Threats.distance(player, monster);
    ItemKind weapon = player.weapon() == null ? null : player.weapon().kind();
    if (weapon == null || weapon.category() != Category.BOW) {
      return distance == 1 ? new Action.Attack(way) : null;
    }
    for (int step = 1; step < distance; step++) {
      int x = player.x() + way.dx() * step;
      int y = player.y() + way.dy() * step;
      if (known.visibility(x, y) != Visibility.VISIBLE
          || !known.role(x, y).walkable()
          || known.monster(x, y) != null) {
        return null;
      }
    }
    return distance <= weapon.range() ? new Action.RangedAttack(way, distance) : null;
  }

  /** Those that can be struck or walked to: the nearest first, and of those the weakest. */
  static List<SeenMonster> withinReach(Knowledge known, Routes routes) {
    PlayerState player = known.player();
    return known.monsters().stream()
        .filter(
            monster -> strike(known, monster) != null || routes.reachesSmoothly(tileOf(monster)))
        .sorted(
            Comparator.comparing((SeenMonster monster) -> monster.awareness() != Awareness.HUNTING)
                .thenComparingInt(monster -> Threats.distance(player, monster))
                .thenComparingInt(SeenMonster::hp))
        .toList();
  }

  static Position tileOf(SeenMonster monster) {
    return new Position(monster.x(), monster.y());
  }

  @Override
  @Nullable Action next(Knowledge known) {
    SeenMonster last = target;
    boolean slain =
        last != null
            && known.events().stream()
                .anyMatch(
                    event -> event instanceof Event.Died died && died.creature() == last.id());
    Routes routes = new Routes(known, track);
    target =
        withinReach(known, routes).stream()
            .filter(monster -> quarry == ANY || monster.id() == quarry)
            .findFirst()
            .orElse(null);
    if (target != null) {
      return engage(known, routes, target);
    }
    if (last == null) {
      return null;
    }
    finish("the " + last.name() + (slain ? " died" : " got away"));
    if (slain || !routes.reachesSmoothly(tileOf(last))) {
      return null;
    }
    // It may be just round the corner from where it was last seen.
    target = last;
    return new Walk(routes, tileOf(last)).next(known);
  }

  private @Nullable Action engage(Knowledge known, Routes routes, SeenMonster monster) {
    Action strike = strike(known, monster);
    if (strike != null) {
      waited = 0;
      return strike;
    }
    // Whoever steps up to the other takes the first blow, and gives up the ground that they chose.
    if (track == Track.GUIDED && Threats.approaches(monster) && waited++ < PATIENCE) {
      return Action.WAIT;
    }
    return new Walk(routes, tileOf(monster)).next(known);
  }

  @Override
  boolean fights() {
    return true;
  }

  @Override
  int mostTurns() {
    return LONGEST;
  }
}

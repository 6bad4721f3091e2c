package dev.undercroft.views.affordances;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Track;
import dev.undercroft.engine.Visibility;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Walks to the edge of what is known, and on the guided track picks up useful items on the way. */
final class Explore extends Macro {
  /** How much farther than the nearest unknown tile an item may lie and still come first. */
  private static final int DETOUR = 20;

  private final boolean mayBeRough;
  private @Nullable Walk walk;

  Explore(Track track, boolean mayBeRough) {
    super(track);
    this.mayBeRough = mayBeRough;
    finish("nothing within reach was left to explore");
  }

  static @Nullable Position goal(Knowledge known, Routes routes, boolean mayBeRough) {
    Loot loot = new Loot(known);
    Predicate<Position> open = tile -> isOpen(routes, tile, mayBeRough);
    Position edge =
        routes.nearest(
            tile -> bordersTheUnknown(known, tile) && open.test(tile), Integer.MAX_VALUE);
    if (!routes.guided) {
      return edge;
    }
    Position item =
        routes.nearest(
            tile -> loot.liesAt(tile) && open.test(tile),
            edge == null ? Integer.MAX_VALUE : routes.cost(edge) + DETOUR);
    return item == null ? edge : item;
  }

  /** Some tile if there is a {@link #goal}, which takes a far shorter search. */
  static @Nullable Position anyGoal(Knowledge known, Routes routes, boolean mayBeRough) {
    Loot loot = new Loot(known);
    return routes.nearest(
        tile ->
            (bordersTheUnknown(known, tile) || (routes.guided && loot.liesAt(tile)))
                && isOpen(routes, tile, mayBeRough),
        Integer.MAX_VALUE);
  }

  private static boolean isOpen(Routes routes, Position tile, boolean mayBeRough) {
    return routes.isStandable(tile) && (mayBeRough || !routes.isRough(tile));
  }

  @Override
  @Nullable Action next(Knowledge known) {
    Loot loot = new Loot(known);
    Predicate<Position> wanted = tile -> track == Track.GUIDED && loot.liesAt(tile);
    if (wanted.test(Walk.here(known))) {
      return Action.PICKUP;
    }
    Action step =
        walk != null && (bordersTheUnknown(known, walk.goal()) || wanted.test(walk.goal()))
            ? walk.next(known)
            : null;
    if (step != null) {
      return step;
    }
    Routes routes = new Routes(known, track);
    Position goal = goal(known, routes, mayBeRough);
    walk = goal == null ? null : new Walk(routes, goal);
    return walk == null ? null : walk.next(known);
  }

  private static boolean bordersTheUnknown(Knowledge known, Position tile) {
    for (Direction way : Direction.ALL) {
      int x = tile.x() + way.dx();
      int y = tile.y() + way.dy();
      if (x >= 0
          && y >= 0
          && x < known.width()
          && y < known.height()
          && known.visibility(x, y) == Visibility.UNKNOWN) {
        return true;
      }
    }
    return false;
  }
}

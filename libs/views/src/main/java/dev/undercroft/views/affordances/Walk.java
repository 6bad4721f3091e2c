package dev.undercroft.views.affordances;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Position;
import dev.undercroft.views.scene.Hazards;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Follows a path for as long as it stays as it was planned. */
final class Walk {
  private final Deque<Position> path;
  private final Position goal;
  private final boolean rough;
  private final boolean dodges;

  Walk(Routes routes, Position goal) {
    this.path = routes.path(goal);
    this.goal = goal;
    this.dodges = routes.guided;
    this.rough = routes.isRough(goal);
  }

  static Position here(Knowledge known) {
    PlayerState player = known.player();
    return new Position(player.x(), player.y());
  }

  Position goal() {
    return goal;
  }

  /** Null at the goal, or when the path needs planning again. */
  @Nullable Action next(Knowledge known) {
    Position here = here(known);
    if (here.equals(path.peek())) {
      path.pop();
    }
    Position next = path.peek();
    if (next == null || here.distance(next) != 1 || known.monster(next.x(), next.y()) != null) {
      return null;
    }
    Direction way = Direction.towards(next.x() - here.x(), next.y() - here.y());
    return switch (known.role(next.x(), next.y()).step()) {
      case PUSH -> rough ? new Action.Attack(way) : null;
      case TOGGLE_LAMP, PULL, UNLOCK -> new Action.Move(way);
      case WALK, SPRING, DIG, COLLECT, OPEN, BLOCKED ->
          dodges && Hazards.of(known).at(next.x(), next.y()) ? null : new Action.Move(way);
    };
  }
}

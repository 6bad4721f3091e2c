package dev.undercroft.trials;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Finding things on a trial's known floor, and the shortest walks to them. */
public final class Walks {
  private Walks() {}

  public static Position here(Knowledge known) {
    return new Position(known.player().x(), known.player().y());
  }

  /** The known tiles whose prop, or else whose terrain, has one of the roles, in reading order. */
  public static List<Position> find(Knowledge known, Role... roles) {
    List<Role> wanted = List.of(roles);
    List<Position> found = new ArrayList<>();
    for (int y = 0; y < known.height(); y++) {
      for (int x = 0; x < known.width(); x++) {
        if (wanted.contains(known.role(x, y))) {
          found.add(new Position(x, y));
        }
      }
    }
    return found;
  }

  /** A shortest walk to the nearest goal. A goal itself need not be open. */
  public static Optional<List<Action>> to(
      Position from, Predicate<Position> goal, Predicate<Position> open) {
    Map<Position, Position> cameFrom = new HashMap<>(Map.of(from, from));
    Deque<Position> queue = new ArrayDeque<>(List.of(from));
    while (!queue.isEmpty()) {
      Position at = queue.remove();
      if (goal.test(at)) {
        return Optional.of(trace(at, cameFrom));
      }
      for (Direction way : Direction.STRAIGHT) {
        Position next = at.step(way);
        if ((goal.test(next) || open.test(next)) && cameFrom.putIfAbsent(next, at) == null) {
          queue.add(next);
        }
      }
    }
    return Optional.empty();
  }

  /** Where a walk ends. */
  public static Position end(Position from, List<Action> walk) {
    Position at = from;
    for (Action action : walk) {
      at = action instanceof Action.Move move ? at.step(move.direction()) : at;
    }
    return at;
  }

  private static List<Action> trace(Position end, Map<Position, Position> cameFrom) {
    List<Action> moves = new ArrayList<>();
    for (Position at = end, before = cameFrom.getOrDefault(at, at);
        !before.equals(at);
        at = before, before = cameFrom.getOrDefault(at, at)) {
      moves.add(new Action.Move(Direction.towards(at.x() - before.x(), at.y() - before.y())));
    }
    Collections.reverse(moves);
    return moves;
  }
}

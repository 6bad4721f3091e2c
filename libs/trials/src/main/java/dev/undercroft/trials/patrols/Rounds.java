package dev.undercroft.trials.patrols;

import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Patrol;
import dev.undercroft.engine.Position;
import dev.undercroft.trials.Chamber;
import java.util.List;
import java.util.Optional;

/** Draws guards' rounds: to and fro along a line or around a bend, or around a rectangle. */
final class Rounds {
  private Rounds() {}

  /** One of at most this period, if the walls allow what was drawn. */
  static Optional<Patrol> draw(Chamber chamber, int longest, Dice dice) {
    Position first = chamber.position(dice.below(chamber.size()));
    Direction way = dice.pick(Direction.STRAIGHT);
    Position second = walk(chamber, first, way, dice.between(2, longest / 2));
    int length = first.distance(second);
    if (length == 0) {
      return Optional.empty();
    }
    int side = dice.chance(50) ? 1 : -1;
    Direction across = Direction.towards(side * way.dy(), side * way.dx());
    Position third = walk(chamber, second, across, dice.between(0, longest / 2 - length));
    int breadth = second.distance(third);
    Position fourth = walk(chamber, first, across, breadth);
    List<Position> corners;
    if (breadth == 0) {
      corners = List.of(first, second);
    } else if (walk(chamber, fourth, way, length).equals(third)) {
      corners = List.of(first, second, third, fourth);
    } else {
      corners = List.of(first, second, third, second);
    }
    return Optional.of(new Patrol(corners, dice.below(2 * (length + breadth))));
  }

  /** It stops at a wall. */
  private static Position walk(Chamber chamber, Position from, Direction way, int steps) {
    Position at = from;
    for (int i = 0; i < steps && chamber.tile(at.step(way)) != Chamber.WALL; i++) {
      at = at.step(way);
    }
    return at;
  }
}

package dev.undercroft.engine;

import java.util.ArrayList;
import java.util.List;

/**
 * A guard's round: a tile a turn from corner to corner, and from the last back to the first.
 *
 * @param corners at least two, each in a row or column with the next
 * @param start how many steps past the first corner the guard stands at turn 0
 */
public record Patrol(List<Position> corners, int start) {
  public Patrol {
    corners = List.copyOf(corners);
    for (int i = 0; i < corners.size(); i++) {
      Position from = corners.get(i);
      Position to = corners.get((i + 1) % corners.size());
      if ((from.x() == to.x()) == (from.y() == to.y())) {
        throw new IllegalArgumentException("a patrol cannot walk from " + from + " to " + to);
      }
    }
    if (corners.isEmpty() || start < 0) {
      throw new IllegalArgumentException("a patrol needs corners, and a start of 0 or more");
    }
  }

  /** The turns that one round takes. */
  public int period() {
    int steps = 0;
    for (int i = 0; i < corners.size(); i++) {
      steps += corners.get(i).distance(corner(i + 1));
    }
    return steps;
  }

  /** Where the guard stands when this turn has been played. */
  public Position at(int turn) {
    Leg leg = leg(turn);
    Position from = corner(leg.number());
    Direction way = way(leg.number());
    return new Position(from.x() + way.dx() * leg.walked(), from.y() + way.dy() * leg.walked());
  }

  /** The way of the step that brought it there. */
  public Direction facing(int turn) {
    return way(leg(turn - 1).number());
  }

  /** Every corner, from the one that it is walking to. */
  public List<Position> cornersAhead(int turn) {
    List<Position> ahead = new ArrayList<>();
    for (int i = 1, leg = leg(turn).number(); i <= corners.size(); i++) {
      ahead.add(corner(leg + i));
    }
    return ahead;
  }

  private record Leg(int number, int walked) {}

  private Leg leg(int turn) {
    int walked = Math.floorMod((long) start + turn, period());
    int number = 0;
    while (walked >= corner(number).distance(corner(number + 1))) {
      walked -= corner(number).distance(corner(number + 1));
      number++;
    }
    return new Leg(number, walked);
  }

  private Direction way(int leg) {
    return Direction.towards(
        corner(leg + 1).x() - corner(leg).x(), corner(leg + 1).y() - corner(leg).y());
  }

  private Position corner(int number) {
    return corners.get(number % corners.size());
  }
}

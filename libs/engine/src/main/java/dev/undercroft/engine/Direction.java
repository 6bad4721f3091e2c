package dev.undercroft.engine;

import java.util.List;
import java.util.Locale;

/** The eight ways to step. X grows east and y grows south. Stored games rely on this order. */
public enum Direction {
  NORTH(0, -1),
  SOUTH(0, 1),
  EAST(1, 0),
  WEST(-1, 0),
  NORTHEAST(1, -1),
  NORTHWEST(-1, -1),
  SOUTHEAST(1, 1),
  SOUTHWEST(-1, 1);

  public static final List<Direction> ALL = List.of(values());

  public static final List<Direction> STRAIGHT = List.of(NORTH, SOUTH, EAST, WEST);

  private final int dx;
  private final int dy;
  private final String word;

  Direction(int dx, int dy) {
    this.dx = dx;
    this.dy = dy;
    this.word = name().toLowerCase(Locale.ROOT);
  }

  public static List<Direction> allowed(boolean fourWay) {
    return fourWay ? STRAIGHT : ALL;
  }

  /** The direction that has the signs of dx and dy, which are not both 0. */
  public static Direction towards(int dx, int dy) {
    for (Direction way : ALL) {
      if (way.dx == Integer.signum(dx) && way.dy == Integer.signum(dy)) {
        return way;
      }
    }
    throw new IllegalArgumentException("no direction leads from a tile to itself");
  }

  public boolean diagonal() {
    return dx != 0 && dy != 0;
  }

  public int dx() {
    return dx;
  }

  public int dy() {
    return dy;
  }

  /** The name that the wire contract and messages use. */
  public String word() {
    return word;
  }
}

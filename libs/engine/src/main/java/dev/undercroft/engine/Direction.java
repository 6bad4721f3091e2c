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

  private final int dx;
  private final int dy;
  private final String word;

  Direction(int dx, int dy) {
    this.dx = dx;
    this.dy = dy;
    this.word = name().toLowerCase(Locale.ROOT);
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

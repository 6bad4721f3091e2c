package dev.undercroft.engine;

/** A tile. X grows east and y grows south. */
public record Position(int x, int y) {
  public Position step(Direction direction) {
    return new Position(x + direction.dx(), y + direction.dy());
  }

  /** The steps between two tiles on open ground, diagonals included. */
  public int distance(Position other) {
    return Math.max(Math.abs(x - other.x), Math.abs(y - other.y));
  }
}

package dev.undercroft.views.scene;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Position;

/** Where a tile lies from the player. */
public record Bearing(int dx, int dy) {
  public static Bearing of(PlayerState player, Position tile) {
    return new Bearing(tile.x() - player.x(), tile.y() - player.y());
  }

  /** Steps on open ground. */
  public int distance() {
    return Math.max(Math.abs(dx), Math.abs(dy));
  }

  /** The nearest of the eight directions, or "here". */
  public String direction() {
    if (distance() == 0) {
      return "here";
    }
    boolean sideways = 2 * Math.abs(dx) >= Math.abs(dy);
    boolean upright = 2 * Math.abs(dy) >= Math.abs(dx);
    return Direction.towards(sideways ? dx : 0, upright ? dy : 0).word();
  }

  /** Exact, such as "2 north 3 east" or "1 southwest". */
  public String words() {
    if (distance() == 0) {
      return "here";
    }
    if (dx == 0 || dy == 0 || Math.abs(dx) == Math.abs(dy)) {
      return distance() + " " + direction();
    }
    return new Bearing(0, dy).words() + " " + new Bearing(dx, 0).words();
  }
}

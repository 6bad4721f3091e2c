package dev.undercroft.engine.rules;

import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.Rules;
import dev.undercroft.engine.sight.FieldOfView;

/** What the player sees now. */
final class Vision {
  private final boolean everything;

  /** Whatever is in line of sight, lit or not. Sight is mutual, so monsters use this too. */
  private final int[] lines;

  private final int[] visible;
  private int x;
  private int y;
  private int lampReach;

  /** Whether the player has moved, or walls or light have changed, since the last look. */
  boolean stale = true;

  Vision(boolean everything) {
    this.everything = everything;
    lines = new int[FieldOfView.SIDE];
    visible = new int[FieldOfView.SIDE];
  }

  Vision(Vision other) {
    everything = other.everything;
    lines = other.lines.clone();
    visible = other.visible.clone();
    x = other.x;
    y = other.y;
    lampReach = other.lampReach;
    stale = other.stale;
  }

  void look(Player player, Floor floor, Rules rules) {
    if (!stale) {
      return;
    }
    stale = false;
    x = player.x;
    y = player.y;
    FieldOfView.cast(floor.ground.opaque, x, y, lines);
    if (floor.heading.dark()) {
      Item lamp = player.lampLit ? player.carried(Category.LAMP) : null;
      lampReach = lamp == null ? 0 : lamp.kind().range();
      int reach = Math.max(lampReach, rules.number(RuleNumber.DARK_SIGHT));
      for (int row = 0; row < lines.length; row++) {
        int lit = floor.light.around(x, y + row - FieldOfView.RADIUS);
        visible[row] = lines[row] & (lit | FieldOfView.disc(reach, row));
      }
    } else {
      System.arraycopy(lines, 0, visible, 0, lines.length);
    }
    floor.memory.seen.add(x, y, visible);
    floor.memory.refresh(this);
  }

  boolean sees(int tileX, int tileY) {
    return everything || FieldOfView.contains(visible, tileX - x, tileY - y);
  }

  /** What is seen of a row, as {@link FieldOfView} lays it out. It may reach beyond the edge. */
  int row(int row) {
    return visible[row];
  }

  /** A bit for each of the eight tiles from this one eastwards, the first the lowest. */
  int eightSeen(int tileX, int tileY) {
    int column = tileX - x + FieldOfView.RADIUS;
    if (everything) {
      return 0xff;
    } else if (Math.abs(tileY - y) > FieldOfView.RADIUS || Math.abs(column) >= FieldOfView.SIDE) {
      return 0;
    }
    int row = visible[tileY - y + FieldOfView.RADIUS];
    return (column < 0 ? row << -column : row >>> column) & 0xff;
  }

  boolean inLine(int tileX, int tileY) {
    return FieldOfView.contains(lines, tileX - x, tileY - y);
  }

  boolean lit(Floor floor, int tileX, int tileY) {
    return !floor.heading.dark()
        || floor.light.get(tileX, tileY)
        || (lampReach > 0 && FieldOfView.within(lampReach, tileX - x, tileY - y));
  }
}

package dev.undercroft.procgen.bsp;

import dev.undercroft.engine.Dice;
import dev.undercroft.procgen.grid.Grid;

/**
 * A room's floor, without its walls.
 *
 * @param hubX with hubY, where corridors aim: its row and its column are floor from wall to wall
 */
record Room(int left, int top, int width, int height, int hubX, int hubY) {
  private static final int LEAST_SHAPED = 5;

  /** Carves a room of some shape into a space, whose outermost tiles stay wall. */
  static Room carve(Grid grid, Space space, int leastSide, Dice dice) {
    int width = side(space.width() - 2, leastSide, dice);
    int height = side(space.height() - 2, leastSide, dice);
    int left = space.left() + 1 + dice.below(space.width() - 1 - width);
    int top = space.top() + 1 + dice.below(space.height() - 1 - height);
    grid.fill(left, top, width, height, Grid.FLOOR);
    if (Math.min(width, height) < LEAST_SHAPED) {
      return new Room(left, top, width, height, left + dice.below(width), top + dice.below(height));
    }
    var room = new Room(left, top, width, height, left + width / 2, top + height / 2);
    switch (dice.below(8)) {
      case 0, 1 -> room.roundCorners(grid);
      case 2 -> room.cutCorners(grid, 0b1111, width / 3, height / 3);
      case 3 -> room.cutCorners(grid, 1 << dice.below(4), (width - 1) / 2, (height - 1) / 2);
      case 4, 5 -> room.raisePillars(grid);
      default -> {}
    }
    return room;
  }

  private static int side(int most, int least, Dice dice) {
    return dice.between(Math.max(least, most * 2 / 3), most);
  }

  private void roundCorners(Grid grid) {
    int radius = Math.min(width, height) / 3;
    for (int row = 1; row <= radius; row++) {
      cutCorners(grid, 0b1111, radius + 1 - row, row);
    }
  }

  /** Each bit of {@code corners} stands for one. */
  private void cutCorners(Grid grid, int corners, int wide, int high) {
    for (int corner = 0; corner < 4; corner++) {
      if ((corners >> corner & 1) != 0) {
        grid.fill(
            corner % 2 == 0 ? left : left + width - wide,
            corner < 2 ? top : top + height - high,
            wide,
            high,
            Grid.WALL);
      }
    }
  }

  /** Two colonnades, mirrored about the hub. */
  private void raisePillars(Grid grid) {
    for (int in = 1; in < (width - 1) / 2; in += 2) {
      for (int y = top + 1; y < top + height - 1; y += height - 3) {
        grid.set(grid.at(left + in, y), Grid.WALL);
        grid.set(grid.at(left + width - 1 - in, y), Grid.WALL);
      }
    }
  }
}

package dev.undercroft.procgen.bsp;

import dev.undercroft.procgen.grid.Grid;
import dev.undercroft.procgen.grid.Watcher;

/** The tree of the partition. */
sealed interface Part {
  /** The room of the part that holds a tile, or is nearest to it. */
  Room roomAt(int x, int y);

  record Leaf(Room room) implements Part {
    @Override
    public Room roomAt(int x, int y) {
      return room;
    }
  }

  /** Two parts, either side of a column if it is upright, or else of a row. */
  record Split(Space space, boolean upright, int line, Part before, Part after) implements Part {
    @Override
    public Room roomAt(int x, int y) {
      return ((upright ? x : y) < line ? before : after).roomAt(x, y);
    }

    void drawLine(Grid picture) {
      if (upright) {
        picture.fill(line, space.top(), 1, space.height(), Watcher.SPLIT);
      } else {
        picture.fill(space.left(), line, space.width(), 1, Watcher.SPLIT);
      }
    }
  }
}

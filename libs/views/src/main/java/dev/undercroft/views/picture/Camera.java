package dev.undercroft.views.picture;

import dev.undercroft.engine.Knowledge;

/** Chooses which tiles a picture shows. */
final class Camera {
  private static final int MARGIN = 4;

  private Camera() {}

  /**
   * With the player in the middle, as far as that shows more of the known and less of the dark. A
   * trial is shown whole.
   */
  static Knowledge.Box centred(Knowledge known, int columns, int rows) {
    if (known.brief() != null) {
      return whole(known, columns, rows);
    }
    Knowledge.Box seen = knownTiles(known);
    int left = start(known.player().x(), columns, seen.left(), seen.right());
    int top = start(known.player().y(), rows, seen.top(), seen.bottom());
    return new Knowledge.Box(left, top, left + columns - 1, top + rows - 1);
  }

  /** All of the floor and a margin for rulers, in the middle of at least so many tiles. */
  static Knowledge.Box whole(Knowledge known, int leastColumns, int leastRows) {
    int columns = Math.max(leastColumns, known.width() + 2);
    int rows = Math.max(leastRows, known.height() + 1);
    int left = (known.width() - columns) / 2;
    int top = (known.height() - rows - 1) / 2;
    return new Knowledge.Box(left, top, left + columns - 1, top + rows - 1);
  }

  /** Stays put until the player nears its edge, which is easier to follow and makes a GIF small. */
  static Knowledge.Box following(Knowledge known, Knowledge.Box before) {
    if (known.brief() != null) {
      return before;
    }
    int x = known.player().x();
    int y = known.player().y();
    Knowledge.Box centred =
        centred(known, before.right() - before.left() + 1, before.bottom() - before.top() + 1);
    Knowledge.Box across =
        x - before.left() < MARGIN || before.right() - x < MARGIN ? centred : before;
    Knowledge.Box down =
        y - before.top() < MARGIN || before.bottom() - y < MARGIN ? centred : before;
    return new Knowledge.Box(across.left(), down.top(), across.right(), down.bottom());
  }

  private static int start(int player, int shown, int first, int last) {
    if (last - first < shown) {
      return first - (shown - (last - first + 1)) / 2;
    }
    return Math.max(first, Math.min(last + 1 - shown, player - shown / 2));
  }

  /** A box around every known tile, and the margin around the player. */
  private static Knowledge.Box knownTiles(Knowledge known) {
    int left = known.player().x() - MARGIN;
    int right = known.player().x() + MARGIN;
    int top = known.player().y() - MARGIN;
    int bottom = known.player().y() + MARGIN;
    for (int y = 0; y < known.height(); y++) {
      for (int x = 0; x < known.width(); x++) {
        if (known.terrain(x, y) != null) {
          left = Math.min(left, x);
          right = Math.max(right, x);
          top = Math.min(top, y);
          bottom = Math.max(bottom, y);
        }
      }
    }
    return new Knowledge.Box(left, top, right, bottom);
  }
}

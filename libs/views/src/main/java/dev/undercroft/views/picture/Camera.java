package dev.undercroft.views.picture;

import dev.undercroft.engine.Knowledge;

/** Chooses which tiles a picture shows. */
final class Camera {
  private static final int MARGIN = 4;

  private Camera() {}

  /** With the player in the middle, as far as the floor's edges allow. */
  static Knowledge.Box centred(Knowledge known, int columns, int rows) {
    int left = start(known.player().x(), columns, known.width());
    int top = start(known.player().y(), rows, known.height());
    return new Knowledge.Box(left, top, left + columns - 1, top + rows - 1);
  }

  /** Stays put until the player nears its edge, which is easier to follow and makes a GIF small. */
  static Knowledge.Box following(Knowledge known, Knowledge.Box before) {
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

  private static int start(int player, int shown, int whole) {
    return whole <= shown
        ? (whole - shown) / 2
        : Math.max(0, Math.min(whole - shown, player - shown / 2));
  }
}

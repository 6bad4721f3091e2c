package dev.undercroft.procgen.bsp;

/** A rectangle of the partition, walls included. */
record Space(int left, int top, int width, int height) {
  /** The part west of a column, or north of a row. The line itself is in neither part. */
  Space before(boolean upright, int line) {
    return upright
        ? new Space(left, top, line - left, height)
        : new Space(left, top, width, line - top);
  }

  Space after(boolean upright, int line) {
    return upright
        ? new Space(line + 1, top, left + width - line - 1, height)
        : new Space(left, line + 1, width, top + height - line - 1);
  }
}

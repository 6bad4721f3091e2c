package dev.undercroft.bots.memory;

import dev.undercroft.engine.sight.FieldOfView;

/**
 * The tiles that were visible on one turn, as {@link FieldOfView} lays them out. It never changes.
 */
@SuppressWarnings("ArrayRecordComponent")
record Sight(int turn, int x, int y, int[] rows) {
  static final Sight NONE = new Sight(-1, 0, 0, new int[FieldOfView.SIDE]);

  boolean shows(int tileX, int tileY) {
    return FieldOfView.contains(rows, tileX - x, tileY - y);
  }

  /** The tiles of a row that a later sight does not show. */
  int lostTo(Sight later, int row) {
    int itsRow = row + y - later.y;
    int east = later.x - x;
    if (itsRow < 0 || itsRow >= FieldOfView.SIDE || Math.abs(east) >= FieldOfView.SIDE) {
      return rows[row];
    }
    return rows[row] & ~(east >= 0 ? later.rows[itsRow] << east : later.rows[itsRow] >>> -east);
  }
}

package dev.undercroft.engine.sight;

import dev.undercroft.engine.Ruleset;

/**
 * A symmetric field of view, as 17 rows of 17 bits with the viewer in the middle.
 *
 * <p>Two lines of tiles join any two tiles: one rounds halves down and the other up. A tile is in
 * view if either line is clear, and since the way back has the same two lines, sight is mutual. A
 * wall is in view too if it borders, on the viewer's side, open ground that is.
 *
 * <p>The shadows that each pattern of walls in half a row casts over its quarter of the circle are
 * worked out once, so a field of view is a few table look-ups for each row.
 */
public final class FieldOfView {
  public static final int RADIUS = Ruleset.SIGHT_RADIUS;
  public static final int SIDE = 2 * RADIUS + 1;

  private static final int EAST_HALF = -1 << RADIUS;
  private static final int WEST_HALF = (1 << (RADIUS + 1)) - 1;
  private static final int PATTERNS = 1 << RADIUS;

  /** How far the circle reaches sideways in each row, and where that row starts in a quarter. */
  private static final int[] REACH = new int[RADIUS + 1];

  private static final int[] OFFSET = new int[RADIUS + 1];
  private static final int[][] DISCS = new int[RADIUS + 1][SIDE];

  static {
    for (int radius = 0; radius <= RADIUS; radius++) {
      // Small circles are rounded outwards, so that a radius of one holds the diagonals.
      int limit = radius == RADIUS ? radius * radius : radius * radius + radius;
      for (int dy = -radius; dy <= radius; dy++) {
        for (int dx = -radius; dx <= radius; dx++) {
          if (dx * dx + dy * dy <= limit) {
            DISCS[radius][RADIUS + dy] |= 1 << (RADIUS + dx);
          }
        }
      }
    }
    for (int row = 0; row <= RADIUS; row++) {
      REACH[row] = Integer.bitCount(DISCS[RADIUS][RADIUS + row]) / 2;
      OFFSET[row] = row == 0 ? 0 : OFFSET[row - 1] + REACH[row - 1] + 1;
    }
  }

  private static final long[] EAST_SHADOWS = shadows(false);
  private static final long[] WEST_SHADOWS = shadows(true);

  private FieldOfView() {}

  /** Fills {@code rows} with what can be seen from x, y. */
  public static void cast(BitGrid opaque, int x, int y, int[] rows) {
    castHalf(opaque, x, y, -1, rows);
    castHalf(opaque, x, y, 1, rows);
  }

  /** One row of the tiles within a radius of the middle. */
  public static int disc(int radius, int row) {
    return DISCS[radius][row];
  }

  public static boolean within(int radius, int dx, int dy) {
    return contains(DISCS[radius], dx, dy);
  }

  /** Whether the rows hold the tile that lies dx, dy from their middle. */
  public static boolean contains(int[] rows, int dx, int dy) {
    return Math.abs(dx) <= RADIUS
        && Math.abs(dy) <= RADIUS
        && ((rows[RADIUS + dy] >> (RADIUS + dx)) & 1) != 0;
  }

  private static void castHalf(BitGrid opaque, int x, int y, int step, int[] rows) {
    long eastDown = 0;
    long eastUp = 0;
    long westDown = 0;
    long westUp = 0;
    int nearerGround = 0;
    for (int row = 0; row <= RADIUS; row++) {
      int walls = opaque.around(x, y + row * step);
      int east = (row * PATTERNS + ((walls >> RADIUS) & (PATTERNS - 1))) * 2;
      int west = (row * PATTERNS + ((walls >> 1) & (PATTERNS - 1))) * 2;
      eastDown |= EAST_SHADOWS[east];
      eastUp |= EAST_SHADOWS[east + 1];
      westDown |= WEST_SHADOWS[west];
      westUp |= WEST_SHADOWS[west + 1];
      int half = (2 << REACH[row]) - 1;
      int clear =
          (((int) (~(eastDown & eastUp) >>> OFFSET[row]) & half) << RADIUS)
              | (((int) (~(westDown & westUp) >>> OFFSET[row]) & half) << (RADIUS - REACH[row]));
      int ground = clear & ~walls;
      int near = ground | nearerGround;
      int bordered = nearerGround | ((near & EAST_HALF) << 1) | ((near & WEST_HALF) >> 1);
      rows[RADIUS + row * step] = clear | (walls & bordered & DISCS[RADIUS][RADIUS + row]);
      nearerGround = ground;
    }
  }

  /** For each row and pattern of walls: the tiles whose first line is cut, then their second. */
  private static long[] shadows(boolean west) {
    long[] cast = new long[(RADIUS + 1) * PATTERNS * 2];
    for (int dy = 0; dy <= RADIUS; dy++) {
      for (int dx = 0; dx <= REACH[dy]; dx++) {
        long tile = 1L << (OFFSET[dy] + (west ? REACH[dy] - dx : dx));
        int length = Math.max(dx, dy);
        for (int line = 0; line < 2; line++) {
          for (int step = 1; step < length; step++) {
            int wallX = (2 * dx * step + length - 1 + line) / (2 * length);
            int wallY = (2 * dy * step + length - 1 + line) / (2 * length);
            int wall = 1 << (west ? RADIUS - 1 - wallX : wallX);
            for (int pattern = wall; pattern < PATTERNS; pattern = (pattern + 1) | wall) {
              cast[(wallY * PATTERNS + pattern) * 2 + line] |= tile;
            }
          }
        }
      }
    }
    return cast;
  }
}

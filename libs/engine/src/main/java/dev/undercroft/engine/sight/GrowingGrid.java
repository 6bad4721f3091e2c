package dev.undercroft.engine.sight;

/**
 * Fields of view added together, in a grid only as large as the places that they were seen from. A
 * grid of the whole floor for each of 2,000 monsters would take 12 MB in a game's first turns.
 */
public final class GrowingGrid {
  /** The box grows by whole bytes, so its rows are copied without shifting. */
  private static final int STEP = Byte.SIZE;

  private static final int OVERHEAD = 32;

  private int left;
  private int top;
  private int width;
  private int height;
  private BitGrid grid;

  /** A grid at rest. */
  public record Packed(int left, int top, int width, int height, PackedRows rows) {
    /** Its size in memory. */
    public int weight() {
      return OVERHEAD + rows.weight();
    }

    public GrowingGrid unpack() {
      return new GrowingGrid(left, top, width, height, new BitGrid(rows));
    }
  }

  /** An empty grid that starts at this tile. */
  public GrowingGrid(int x, int y) {
    this(x & -STEP, y & -STEP, STEP, STEP, new BitGrid(STEP, STEP));
  }

  private GrowingGrid(int left, int top, int width, int height, BitGrid grid) {
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
    this.grid = grid;
  }

  public GrowingGrid copy() {
    return new GrowingGrid(left, top, width, height, grid.copy());
  }

  public Packed pack() {
    return new Packed(left, top, width, height, grid.pack());
  }

  public boolean get(int x, int y) {
    return within(x, y, FieldOfView.RADIUS) && grid.get(x - left, y - top);
  }

  /** One row of the square whose middle is at x, y, as {@link FieldOfView} lays it out. */
  public int row(int x, int y, int row) {
    growTo(x, y);
    return grid.around(x - left, y - top + row - FieldOfView.RADIUS);
  }

  /** Sets the bits of a field of view whose middle is at x, y. */
  public void add(int x, int y, int[] rows) {
    growTo(x, y);
    grid.add(x - left, y - top, rows);
  }

  private boolean within(int x, int y, int margin) {
    return x >= left - margin
        && x < left + width + margin
        && y >= top - margin
        && y < top + height + margin;
  }

  private void growTo(int x, int y) {
    if (within(x, y, 0)) {
      return;
    }
    int newLeft = Math.min(left, x & -STEP);
    int newTop = Math.min(top, y & -STEP);
    width = Math.max(left + width, (x & -STEP) + STEP) - newLeft;
    height = Math.max(top + height, (y & -STEP) + STEP) - newTop;
    BitGrid larger = new BitGrid(width, height);
    larger.paste(grid, left - newLeft, top - newTop);
    grid = larger;
    left = newLeft;
    top = newTop;
  }
}

package dev.undercroft.engine.sight;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.util.Arrays;

/**
 * One bit for each tile of a floor. A margin as wide as sight surrounds it, so the 17 tiles around
 * any column are one read.
 */
public final class BitGrid {
  private static final int OVERHEAD = 44;
  private static final int MARGIN = FieldOfView.RADIUS;
  private static final int WINDOW = (1 << FieldOfView.SIDE) - 1;
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final int stride;
  private final byte[] bytes;

  public BitGrid(int width, int height) {
    stride = (width + 2 * MARGIN + 7) / 8;
    bytes = new byte[stride * (height + 2 * MARGIN) + Integer.BYTES];
  }

  /** The grid that {@link #pack} was called on. */
  public BitGrid(PackedRows packed) {
    stride = packed.stride();
    bytes = packed.unpack();
  }

  private BitGrid(BitGrid other) {
    stride = other.stride;
    bytes = other.bytes.clone();
  }

  /** A grid with every bit set, the margin's too. */
  public static BitGrid full(int width, int height) {
    BitGrid grid = new BitGrid(width, height);
    Arrays.fill(grid.bytes, (byte) -1);
    return grid;
  }

  /** Its size in memory. */
  public int weight() {
    return OVERHEAD + bytes.length;
  }

  public BitGrid copy() {
    return new BitGrid(this);
  }

  public PackedRows pack() {
    return new PackedRows(bytes, stride);
  }

  public boolean get(int x, int y) {
    return ((bytes[(y + MARGIN) * stride + ((x + MARGIN) >> 3)] >> (x & 7)) & 1) != 0;
  }

  public void set(int x, int y, boolean value) {
    int at = (y + MARGIN) * stride + ((x + MARGIN) >> 3);
    int bit = 1 << (x & 7);
    bytes[at] = (byte) (value ? bytes[at] | bit : bytes[at] & ~bit);
  }

  /** The bits of row y from x - 8 (the lowest) to x + 8. */
  public int around(int x, int y) {
    return ((int) INTS.get(bytes, (y + MARGIN) * stride + (x >> 3)) >>> (x & 7)) & WINDOW;
  }

  /** The bits of row y from x (the lowest) to x + 7. */
  public int eight(int x, int y) {
    return (around(x, y) >>> MARGIN) & 0xff;
  }

  /** The first set tile of row y from x eastwards, or {@code end} if there is none before it. */
  public int next(int x, int y, int end) {
    int row = (y + MARGIN) * stride + (MARGIN >> 3);
    for (int from = x; from < end; from = (from & -Byte.SIZE) + Long.SIZE) {
      long bits = (long) LONGS.get(bytes, row + (from >> 3)) >>> (from & 7);
      if (bits != 0) {
        return Math.min(end, from + Long.numberOfTrailingZeros(bits));
      }
    }
    return end;
  }

  /** Sets the bits of a field of view whose middle is at x, y. */
  public void add(int x, int y, int[] rows) {
    int at = y * stride + (x >> 3);
    for (int row = 0; row < FieldOfView.SIDE; row++, at += stride) {
      if (rows[row] != 0) {
        INTS.set(bytes, at, (int) INTS.get(bytes, at) | (rows[row] << (x & 7)));
      }
    }
  }

  /** Copies in a smaller grid and its margin. {@code left} is a multiple of eight. */
  void paste(BitGrid part, int left, int top) {
    int rows = (part.bytes.length - Integer.BYTES) / part.stride;
    for (int row = 0; row < rows; row++) {
      System.arraycopy(
          part.bytes, row * part.stride, bytes, (top + row) * stride + (left >> 3), part.stride);
    }
  }

  public void digest(MessageDigest digest) {
    digest.update(bytes);
  }
}

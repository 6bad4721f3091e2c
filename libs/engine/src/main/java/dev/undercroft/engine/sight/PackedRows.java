package dev.undercroft.engine.sight;

import java.util.Arrays;

/**
 * Rows of bytes at rest. A floor's row is mostly like the one above it, so this keeps only the
 * differences, as runs: a length from 1 to 255, then the value. Immutable.
 */
public final class PackedRows {
  private static final int OVERHEAD = 44;
  private static final int LONGEST_RUN = 255;

  private final byte[] runs;
  private final int stride;

  /** {@code stride} is the number of bytes in a row. */
  public PackedRows(byte[] rows, int stride) {
    byte[] changes = rows.clone();
    for (int at = stride; at < rows.length; at++) {
      changes[at] ^= rows[at - stride];
    }
    byte[] written = new byte[2 * rows.length];
    int size = 0;
    for (int from = 0, to = 0; from < changes.length; from = to) {
      int limit = Math.min(changes.length, from + LONGEST_RUN);
      while (to < limit && changes[to] == changes[from]) {
        to++;
      }
      written[size++] = (byte) (to - from);
      written[size++] = changes[from];
    }
    this.runs = Arrays.copyOf(written, size);
    this.stride = stride;
  }

  public byte[] unpack() {
    int length = 0;
    for (int run = 0; run < runs.length; run += 2) {
      length += Byte.toUnsignedInt(runs[run]);
    }
    byte[] rows = new byte[length];
    for (int run = 0, at = 0; run < runs.length; run += 2) {
      int end = at + Byte.toUnsignedInt(runs[run]);
      Arrays.fill(rows, at, end, runs[run + 1]);
      at = end;
    }
    for (int at = stride; at < length; at++) {
      rows[at] ^= rows[at - stride];
    }
    return rows;
  }

  /** Its size in memory. */
  public int weight() {
    return OVERHEAD + runs.length;
  }

  int stride() {
    return stride;
  }
}

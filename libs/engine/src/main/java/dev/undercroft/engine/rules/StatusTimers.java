package dev.undercroft.engine.rules;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The turns left of each status, by its number. Immutable, so copies of a creature share it. */
final class StatusTimers {
  static final StatusTimers NONE = new StatusTimers(new byte[0]);

  /** Ends with the last timer that runs. */
  private final byte[] turns;

  private StatusTimers(byte[] turns) {
    this.turns = turns;
  }

  boolean any() {
    return turns.length > 0;
  }

  int get(int status) {
    return status < turns.length ? Byte.toUnsignedInt(turns[status]) : 0;
  }

  StatusTimers with(int status, int turnsLeft) {
    byte[] changed = Arrays.copyOf(turns, Math.max(turns.length, status + 1));
    changed[status] = (byte) turnsLeft;
    int length = changed.length;
    while (length > 0 && changed[length - 1] == 0) {
      length--;
    }
    return new StatusTimers(Arrays.copyOf(changed, length));
  }

  /**
   * For the state hash: eight timers a number, and a second number only while a ninth status runs,
   * so that a new status moves no released hash.
   */
  long[] packed() {
    long[] numbers = new long[Math.max(1, (turns.length + Long.BYTES - 1) / Long.BYTES)];
    ByteBuffer.wrap(Arrays.copyOf(turns, numbers.length * Long.BYTES))
        .order(ByteOrder.LITTLE_ENDIAN)
        .asLongBuffer()
        .get(numbers);
    return numbers;
  }
}

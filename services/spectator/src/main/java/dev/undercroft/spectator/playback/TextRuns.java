package dev.undercroft.spectator.playback;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.buffer.Buffer;
import java.util.Map;
import java.util.TreeMap;

/**
 * The rows of the tables {@code reasoning} and {@code call_texts}. Each holds the texts of
 * consecutive turns or calls, so that a fast bot does not cost a row a turn.
 */
public final class TextRuns {
  /** UTF-8 never has this byte. */
  private static final byte SEPARATOR = (byte) 0xFF;

  /** A reader of one text gets its whole row, so a row that has reached this takes no more. */
  private static final int FULL_ROW_BYTES = 8 << 10;

  private final TreeMap<Integer, Buffer> rows = new TreeMap<>();
  private int lastNumber;

  /** The numbers of turns or calls must come in rising order. */
  public void add(int number, byte[] text) {
    Map.Entry<Integer, Buffer> last = rows.lastEntry();
    if (last != null && number == lastNumber + 1 && last.getValue().length() < FULL_ROW_BYTES) {
      last.getValue().appendByte(SEPARATOR).appendBytes(text);
    } else {
      rows.put(number, Buffer.buffer(text));
    }
    lastNumber = number;
  }

  /** By the first number of each. */
  public Map<Integer, Buffer> rows() {
    return rows;
  }

  static void read(int first, byte[] row, Map<Integer, String> byNumber) {
    int number = first;
    int from = 0;
    for (int at = 0; at <= row.length; at++) {
      if (at == row.length || row[at] == SEPARATOR) {
        byNumber.put(number++, new String(row, from, at - from, UTF_8));
        from = at + 1;
      }
    }
  }
}

package dev.undercroft.views.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A growing buffer of UTF-8 JSON, for a caller that has its punctuation and keys ready as bytes.
 */
final class JsonBytes {
  private static final byte[] NULL = literal("null");

  private byte[] bytes;
  private int size;

  JsonBytes(int expectedSize) {
    bytes = new byte[expectedSize];
  }

  static byte[] literal(String json) {
    return json.getBytes(UTF_8);
  }

  JsonBytes raw(byte[] json) {
    reserve(json.length);
    System.arraycopy(json, 0, bytes, size, json.length);
    size += json.length;
    return this;
  }

  JsonBytes raw(char punctuation) {
    reserve(1);
    bytes[size++] = (byte) punctuation;
    return this;
  }

  JsonBytes number(int value) {
    if (value < 0 || value > 99) {
      return raw(literal(Integer.toString(value)));
    }
    reserve(2);
    if (value > 9) {
      bytes[size++] = (byte) ('0' + value / 10);
    }
    bytes[size++] = (byte) ('0' + value % 10);
    return this;
  }

  JsonBytes string(@Nullable String text) {
    return text == null
        ? raw(NULL)
        : raw('"').raw(JsonStringEncoder.getInstance().quoteAsUTF8(text)).raw('"');
  }

  /** The strings as elements of a list that is already open. */
  JsonBytes strings(List<String> texts) {
    for (int i = 0; i < texts.size(); i++) {
      separate().string(texts.get(i));
    }
    return this;
  }

  /** The comma before a list's element, unless it is the first. */
  JsonBytes separate() {
    return bytes[size - 1] == '[' ? this : raw(',');
  }

  byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, bytes.length * 2));
    }
  }
}

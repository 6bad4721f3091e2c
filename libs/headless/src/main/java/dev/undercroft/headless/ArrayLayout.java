package dev.undercroft.headless;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.BadInput;
import java.util.Arrays;

/** Where each array lies in a batch's answer. An array holds one entry for each game. */
final class ArrayLayout {
  private static final int ALIGNMENT = 8;

  /** The types of numbers, by the names that NumPy gives them. */
  enum Type {
    BYTE("u1", 1),
    SIGNED_BYTE("i1", 1),
    FLAG("?", 1),
    INTEGER("<i4", 4),
    FLOAT("<f4", 4);

    private final String dtype;
    private final int bytes;

    Type(String dtype, int bytes) {
      this.dtype = dtype;
      this.bytes = bytes;
    }
  }

  /** An array's place. */
  record Field(int offset, int stride) {
    int at(int slot) {
      return offset + slot * stride;
    }
  }

  private final int size;
  private final ArrayNode fields = JsonNodeFactory.instance.arrayNode();
  private long bytes;

  ArrayLayout(int size) {
    this.size = size;
  }

  Field add(String name, Type type, int... shape) {
    ObjectNode json =
        fields.addObject().put("name", name).put("dtype", type.dtype).put("offset", bytes);
    Arrays.stream(shape).forEach(json.putArray("shape")::add);
    Field field =
        new Field((int) bytes, Arrays.stream(shape).reduce(type.bytes, Math::multiplyExact));
    bytes += ((long) field.stride() * size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (bytes > Batch.MAX_ANSWER_BYTES) {
      throw new BadInput(
          "an answer would be over "
              + (Batch.MAX_ANSWER_BYTES >> 20)
              + " MB: lower size or radius");
    }
    return field;
  }

  int bytes() {
    return (int) bytes;
  }

  ObjectNode json() {
    return JsonNodeFactory.instance
        .objectNode()
        .put("size", size)
        .put("bytes", bytes)
        .set("fields", fields);
  }
}

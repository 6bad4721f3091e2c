package dev.undercroft.views.frame;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** JSON merge patches (RFC 7396) between objects that hold no null. */
final class MergePatch {
  private MergePatch() {}

  static ObjectNode between(ObjectNode before, ObjectNode after) {
    ObjectNode patch = after.objectNode();
    for (var field : before.properties()) {
      if (!after.has(field.getKey())) {
        patch.putNull(field.getKey());
      }
    }
    for (var field : after.properties()) {
      JsonNode old = before.get(field.getKey());
      JsonNode now = field.getValue();
      if (!now.equals(old)) {
        patch.set(
            field.getKey(),
            old instanceof ObjectNode from && now instanceof ObjectNode to
                ? between(from, to)
                : now);
      }
    }
    return patch;
  }
}

package dev.undercroft.gateway.mcp;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.service.errors.JsonBodies;
import java.util.Set;

/**
 * Normalises a tool's arguments before they are validated. Many clients fill unused arguments with
 * an empty value, and some send a list, number or flag as a string of JSON.
 */
final class Arguments {
  private static final Set<String> NOT_TEXT = Set.of("array", "object", "boolean", "integer");
  private static final ObjectMapper JSON = JsonBodies.mapper(JsonBodies.MAX_TOKENS_OF_FIELDS);

  private Arguments() {}

  /** What is wrong in any other way is left for the schema's validator to name. */
  static JsonNode normalised(JsonNode given, JsonNode schema) {
    JsonNode value = decoded(given, schema);
    if (value.isArray() && schema.has("items")) {
      ArrayNode items = JsonNodeFactory.instance.arrayNode();
      value.forEach(item -> items.add(normalised(item, schema.path("items"))));
      return items;
    }
    if (value.isObject() && schema.has("properties")) {
      ObjectNode used = JsonNodeFactory.instance.objectNode();
      for (var field : value.properties()) {
        JsonNode argument =
            normalised(field.getValue(), schema.path("properties").path(field.getKey()));
        if (!isEmpty(argument)) {
          used.set(field.getKey(), argument);
        }
      }
      return used;
    }
    return value;
  }

  static boolean isEmpty(JsonNode value) {
    return value.isNull()
        || value.isMissingNode()
        || "".equals(value.textValue())
        || (value.isContainerNode() && value.isEmpty());
  }

  private static JsonNode decoded(JsonNode value, JsonNode schema) {
    if (!value.isTextual() || !NOT_TEXT.contains(schema.path("type").asText())) {
      return value;
    }
    try {
      return JSON.readTree(value.textValue());
    } catch (JsonProcessingException notJson) {
      return value;
    }
  }
}

package dev.undercroft.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Keeps Java's types out of the document. SmallRye gives each enum, UUID and Instant a named
 * schema, and each number its width; a client needs only "a string" and "an integer".
 */
final class ValueSchemas {
  static final String SCHEMAS = "#/components/schemas/";

  private static final Set<String> NUMBER_WIDTHS = Set.of("int32", "int64", "float", "double");

  private ValueSchemas() {}

  static void inline(ObjectNode document) {
    ObjectNode schemas = document.withObject("/components/schemas");
    Map<String, ObjectNode> values = new HashMap<>();
    for (Map.Entry<String, JsonNode> schema : schemas.properties()) {
      if (schema.getValue().path("type").asText().equals("string")) {
        values.put(SCHEMAS + schema.getKey(), (ObjectNode) schema.getValue());
      }
    }
    schemas.properties().removeIf(schema -> values.containsKey(SCHEMAS + schema.getKey()));
    simplify(document, values);
  }

  private static void simplify(JsonNode node, Map<String, ObjectNode> values) {
    if (node instanceof ObjectNode schema) {
      // OpenAPI 3.0 allows nothing beside a $ref, so SmallRye wraps a described one in allOf.
      boolean wrapped = schema.path("allOf").size() == 1;
      ObjectNode value = values.get(schema.at(wrapped ? "/allOf/0/$ref" : "/$ref").asText());
      if (value != null) {
        schema.remove(wrapped ? "allOf" : "$ref");
        value
            .properties()
            .forEach(part -> schema.putIfAbsent(part.getKey(), part.getValue().deepCopy()));
      }
      // SmallRye calls every class an object, even one that only names a union.
      if (schema.path("oneOf").isArray()) {
        schema.remove("type");
      }
      // Map<String, Object> allows any value, which OpenAPI spells as true.
      if (schema.get("additionalProperties") instanceof ObjectNode any && any.isEmpty()) {
        schema.put("additionalProperties", true);
      }
      String format = schema.path("format").asText();
      if (NUMBER_WIDTHS.contains(format)) {
        schema.remove("format");
      } else if (format.equals("uuid")) {
        schema.remove(Set.of("format", "pattern"));
      }
    }
    node.forEach(child -> simplify(child, values));
  }
}

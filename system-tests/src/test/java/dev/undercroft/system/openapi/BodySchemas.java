package dev.undercroft.system.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialects;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Validates JSON against the schemas of one document, each compiled once. A property that its
 * schema does not list is a fault here, although the document tells clients to expect new ones.
 */
final class BodySchemas {
  private final SchemaRegistry registry = SchemaRegistry.withDialect(Dialects.getOpenApi30());
  private final Map<JsonNode, Schema> compiled = new ConcurrentHashMap<>();
  private final JsonNode document;

  /** Closes the document's object schemas, in place. */
  BodySchemas(JsonNode document) {
    this.document = document;
    // Each part of an allOf sees the other parts' properties too, so it must stay open.
    Set<JsonNode> parts = Collections.newSetFromMap(new IdentityHashMap<>());
    for (JsonNode holder : document.findParents("allOf")) {
      if (holder.path("allOf").size() > 1 || holder.has("properties")) {
        parts.add(holder);
        holder.path("allOf").forEach(part -> parts.add(resolve(part)));
      }
    }
    close(document, parts);
  }

  private static void close(JsonNode node, Set<JsonNode> except) {
    if (node instanceof ObjectNode schema && schema.has("properties") && !except.contains(schema)) {
      schema.putIfAbsent("additionalProperties", schema.booleanNode(false));
    }
    node.forEach(child -> close(child, except));
  }

  /** The node itself, or what its {@code $ref} names. */
  JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? document.at(node.path("$ref").asText().substring(1)) : node;
  }

  List<String> faults(JsonNode schema, JsonNode body) {
    return compiled.computeIfAbsent(schema, this::compile).validate(body).stream()
        .map(Object::toString)
        .toList();
  }

  private synchronized Schema compile(JsonNode schema) {
    ObjectNode root = schema.deepCopy();
    root.set("components", document.path("components"));
    Schema result = registry.getSchema(root);
    // Left to its first use, this would race between threads.
    result.initializeValidators();
    return result;
  }
}

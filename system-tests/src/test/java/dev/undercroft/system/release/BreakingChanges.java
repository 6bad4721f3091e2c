package dev.undercroft.system.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.model.Changed;
import org.openapitools.openapidiff.core.model.ChangedApiResponse;
import org.openapitools.openapidiff.core.model.ChangedContent;
import org.openapitools.openapidiff.core.model.ChangedList;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.model.ChangedOperation;
import org.openapitools.openapidiff.core.model.ChangedParameter;
import org.openapitools.openapidiff.core.model.ChangedParameters;
import org.openapitools.openapidiff.core.model.ChangedRequestBody;
import org.openapitools.openapidiff.core.model.ChangedSchema;
import org.openapitools.openapidiff.core.model.ComposedChanged;

/**
 * Compares two OpenAPI documents with openapi-diff, and gives one line for each change that could
 * break a client of the older one.
 */
final class BreakingChanges {
  /** Formats that only tell a generator which type to use. The library takes them for new types. */
  private static final Set<String> TYPE_HINTS = Set.of("int32", "int64", "float", "double", "uuid");

  private final Set<String> found = new TreeSet<>();
  private final Set<Changed> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());

  private BreakingChanges() {}

  static Set<String> between(JsonNode older, JsonNode newer) {
    ChangedOpenApi diff = OpenApiCompare.fromContents(normalised(older), normalised(newer));
    BreakingChanges changes = new BreakingChanges();
    diff.getMissingEndpoints()
        .forEach(gone -> changes.add(gone.getMethod() + " " + gone.getPathUrl(), "route removed"));
    for (ChangedOperation operation : diff.getChangedOperations()) {
      changes.visit(operation.getHttpMethod() + " " + operation.getPathUrl(), operation);
    }
    return changes.found;
  }

  private static String normalised(JsonNode document) {
    JsonNode copy = document.deepCopy();
    removeHints(copy);
    unwrapReferences(copy, copy);
    return copy.toString();
  }

  private static void removeHints(JsonNode node) {
    if (node instanceof ObjectNode object && TYPE_HINTS.contains(object.path("format").asText())) {
      object.remove("format");
    }
    node.forEach(BreakingChanges::removeHints);
  }

  /**
   * OpenAPI 3.0 needs an {@code allOf} around a reference that is nullable or described. The
   * library takes that for a new type, so the schema that is referred to takes its place.
   */
  private static void unwrapReferences(JsonNode node, JsonNode document) {
    node.forEach(child -> unwrapReferences(child, document));
    JsonNode reference = node.at("/allOf/0/$ref");
    if (node instanceof ObjectNode schema
        && node.path("allOf").size() == 1
        && reference.isTextual()) {
      schema.remove("allOf");
      JsonNode target = document.at(reference.asText().substring(1)).deepCopy();
      target.properties().forEach(field -> schema.putIfAbsent(field.getKey(), field.getValue()));
    }
  }

  private void visit(String place, Changed change) {
    if (change == null || !enclosing.add(change)) {
      return;
    }
    if (change instanceof ChangedSchema schema) {
      addWhatTheLibraryAllows(place, schema);
    }
    if (change instanceof ComposedChanged composed) {
      if (composed.isCoreChanged().isIncompatible()) {
        add(place, describe(change));
      }
      var names = namesOfParts(change);
      for (Changed part : composed.getChangedElements()) {
        visit(names.containsKey(part) ? place + " " + names.get(part) : place, part);
      }
    } else if (change.isIncompatible()) {
      add(place, describe(change));
    }
    enclosing.remove(change);
  }

  private void addWhatTheLibraryAllows(String place, ChangedSchema schema) {
    schema.getMissingProperties().keySet().forEach(name -> add(place, name + " removed"));
    if (schema.getOldSchema() == null || schema.getNewSchema() == null) {
      return;
    }
    boolean wasNullable = Boolean.TRUE.equals(schema.getOldSchema().getNullable());
    boolean isNullable = Boolean.TRUE.equals(schema.getNewSchema().getNullable());
    if (schema.getContext().isResponse() && isNullable && !wasNullable) {
      add(place, "may now be null");
    }
    Object oldDefault = schema.getOldSchema().getDefault();
    if (oldDefault != null && !Objects.equals(oldDefault, schema.getNewSchema().getDefault())) {
      add(place, "default changed");
    }
  }

  private static IdentityHashMap<Changed, String> namesOfParts(Changed change) {
    Map<String, Changed> parts = new LinkedHashMap<>();
    if (change instanceof ChangedOperation operation) {
      parts.put("request", operation.getRequestBody());
    } else if (change instanceof ChangedParameters parameters) {
      parameters.getChanged().forEach(parameter -> parts.put(parameter.getName(), parameter));
    } else if (change instanceof ChangedApiResponse responses) {
      parts.putAll(responses.getChanged());
    } else if (change instanceof ChangedSchema schema) {
      parts.putAll(schema.getChangedProperties());
    }
    var names = new IdentityHashMap<Changed, String>();
    parts.forEach((name, part) -> names.put(part, name));
    return names;
  }

  private static String describe(Changed change) {
    if (change instanceof ChangedApiResponse responses) {
      return "statuses removed " + responses.getMissing().keySet();
    } else if (change instanceof ChangedContent content) {
      return "content types removed " + content.getMissing().keySet();
    } else if (change instanceof ChangedParameters) {
      return "a parameter removed, or a required one added";
    } else if (change instanceof ChangedParameter || change instanceof ChangedRequestBody) {
      return "now required, or sent differently";
    } else if (change instanceof ChangedSchema) {
      return "type or format changed";
    }
    String subject = change.getClass().getSimpleName().replace("Changed", "");
    return change instanceof ChangedList<?> list
        ? "%s gained %s and lost %s".formatted(subject, list.getIncreased(), list.getMissing())
        : subject + " changed";
  }

  private void add(String place, String what) {
    found.add(place + ": " + what);
  }
}

package dev.undercroft.openapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.annotation.Annotation;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationValue;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.FieldInfo;
import org.jboss.jandex.RecordComponentInfo;
import org.jspecify.annotations.Nullable;

/**
 * Derives {@code required} and {@code nullable} from the records.
 *
 * <ul>
 *   <li>A component is required unless it is {@link Nullable} or an {@link Optional}.
 *   <li>If {@link JsonInclude} leaves its null out, it is optional and never null.
 *   <li>Otherwise it may be null: an answer always has it, and a request may leave it out.
 * </ul>
 *
 * <p>{@code @Schema(required = ...)} on a component overrides the first of the two.
 */
final class Nullability {
  private static final DotName NULLABLE = DotName.createSimple(Nullable.class);
  private static final DotName OPTIONAL = DotName.createSimple(Optional.class);

  private record Property(boolean required, boolean nullable) {}

  private final ApiClasses classes;
  private final JsonNode document;
  private final Set<String> inRequests = new HashSet<>();

  private Nullability(JsonNode document, ApiClasses classes) {
    this.document = document;
    this.classes = classes;
    document.path("paths").findValues("requestBody").forEach(this::markAsRequest);
  }

  static void apply(ObjectNode document, ApiClasses classes) {
    var nullability = new Nullability(document, classes);
    for (Map.Entry<String, JsonNode> schema : document.at("/components/schemas").properties()) {
      if (schema.getValue().has("properties")) {
        nullability.annotate(schema.getKey(), (ObjectNode) schema.getValue());
      }
    }
  }

  private void markAsRequest(JsonNode node) {
    for (String reference : node.findValuesAsText("$ref")) {
      if (inRequests.add(reference)) {
        markAsRequest(document.at(reference.substring(1)));
      }
    }
  }

  private void annotate(String name, ObjectNode schema) {
    Map<String, Property> properties = recordBehind(name, schema);
    ArrayNode required = schema.arrayNode();
    for (Map.Entry<String, JsonNode> described : schema.path("properties").properties()) {
      Property property = properties.getOrDefault(described.getKey(), new Property(true, false));
      if (property.required()) {
        required.add(described.getKey());
      }
      allowNull((ObjectNode) described.getValue(), property.nullable());
    }
    schema.remove("required");
    if (!required.isEmpty()) {
      schema.set("required", required);
    }
  }

  private static void allowNull(ObjectNode property, boolean nullable) {
    if (!nullable) {
      property.remove("nullable");
      return;
    }
    JsonNode reference = property.remove("$ref");
    if (reference != null) {
      property.putArray("allOf").addObject().set("$ref", reference);
    }
    property.put("nullable", true);
  }

  /** Records of several modules may share a name, so the properties must match too. */
  private Map<String, Property> recordBehind(String name, JsonNode schema) {
    boolean request = inRequests.contains(ValueSchemas.SCHEMAS + name);
    Set<String> described = new HashSet<>();
    schema.path("properties").fieldNames().forEachRemaining(described::add);
    return classes.named(name).stream()
        .filter(ClassInfo::isRecord)
        .map(type -> propertiesOf(type, request))
        .max(
            Comparator.comparingLong(
                found ->
                    found.keySet().stream()
                        .mapToLong(key -> described.contains(key) ? 1 : -1)
                        .sum()))
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "The schema "
                        + name
                        + " is no record, is generic, or shares its name with another schema."
                        + " Use a plain record, with @Schema(name = ...) if its name is taken."));
  }

  private Map<String, Property> propertiesOf(ClassInfo type, boolean request) {
    Map<String, Property> properties = new HashMap<>();
    for (RecordComponentInfo component : type.recordComponents()) {
      FieldInfo field = component.field();
      boolean mayLack =
          field.type().hasAnnotation(NULLABLE) || field.type().name().equals(OPTIONAL);
      if (field.hasDeclaredAnnotation(JsonUnwrapped.class)) {
        propertiesOf(classes.index().getClassByName(field.type().name()), request)
            .forEach(
                (name, inner) ->
                    properties.put(name, mayLack ? new Property(false, inner.nullable()) : inner));
        continue;
      }
      boolean omitted = omitsNull(type, field);
      boolean required =
          attribute(field, Schema.class, "required")
              .map(AnnotationValue::asBoolean)
              .orElse(!mayLack || !(omitted || request));
      String name =
          attribute(field, Schema.class, "name")
              .or(() -> attribute(field, JsonProperty.class, "value"))
              .map(AnnotationValue::asString)
              .orElse(field.name());
      properties.put(name, new Property(required, mayLack && !omitted));
    }
    return properties;
  }

  private static boolean omitsNull(ClassInfo type, FieldInfo field) {
    AnnotationInstance include =
        field.hasDeclaredAnnotation(JsonInclude.class)
            ? field.declaredAnnotation(JsonInclude.class)
            : type.declaredAnnotation(JsonInclude.class);
    return include != null
        && include.value() != null
        && include.value().asEnum().startsWith("NON_");
  }

  private static Optional<AnnotationValue> attribute(
      FieldInfo field, Class<? extends Annotation> annotation, String name) {
    return Optional.ofNullable(field.declaredAnnotation(annotation))
        .map(found -> found.value(name));
  }
}

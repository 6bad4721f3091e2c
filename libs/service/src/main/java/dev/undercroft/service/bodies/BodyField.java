package dev.undercroft.service.bodies;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.service.storage.Sql;
import java.lang.reflect.RecordComponent;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * One component of a body record. Its limits come from the {@link Schema} annotation that documents
 * them, so the API document and the check cannot disagree.
 */
record BodyField(
    String name, Kind kind, boolean required, int min, int max, int minLength, int maxLength) {

  enum Kind {
    TEXT,
    FLAG,
    INTEGER,
    ANY
  }

  static BodyField of(RecordComponent component) {
    var schema = Optional.ofNullable(component.getAccessor().getAnnotation(Schema.class));
    return new BodyField(
        component.getName(),
        kindOf(component),
        !component.getAnnotatedType().isAnnotationPresent(Nullable.class),
        bound(schema.map(Schema::minimum), Integer.MIN_VALUE),
        bound(schema.map(Schema::maximum), Integer.MAX_VALUE),
        schema.map(Schema::minLength).orElse(0),
        schema.map(Schema::maxLength).orElse(Integer.MAX_VALUE));
  }

  /** What is wrong with the JSON value, which is null if the field is absent or null. */
  Optional<String> problemWith(@Nullable JsonNode value) {
    if (value == null) {
      return problem(required, kind == Kind.FLAG ? "must be true or false" : "is required");
    }
    return switch (kind) {
      case TEXT -> problem(!value.isTextual(), "must be a string");
      case FLAG -> problem(!value.isBoolean(), "must be true or false");
      case INTEGER ->
          problem(!isInRange(value), "must be a whole number from " + min + " to " + max);
      case ANY -> Optional.empty();
    };
  }

  Optional<String> problemWithLength(String text) {
    int length = text.codePointCount(0, text.length());
    if (length < minLength) {
      return Optional.of(
          length == 0 ? "is required" : "must have at least " + minLength + " characters");
    }
    return problem(length > maxLength, "may have at most " + maxLength + " characters");
  }

  /** Converts a value that has no problem. */
  Object convert(JsonNode value) {
    return switch (kind) {
      case TEXT -> Sql.storable(value.textValue());
      case FLAG -> value.booleanValue();
      case INTEGER -> value.intValue();
      case ANY -> value;
    };
  }

  private boolean isInRange(JsonNode value) {
    return value.canConvertToExactIntegral()
        && value.canConvertToInt()
        && min <= value.intValue()
        && value.intValue() <= max;
  }

  private static Optional<String> problem(boolean faulty, String message) {
    return faulty ? Optional.of(message) : Optional.empty();
  }

  private static int bound(Optional<String> stated, int otherwise) {
    return stated.filter(text -> !text.isEmpty()).map(Integer::valueOf).orElse(otherwise);
  }

  private static Kind kindOf(RecordComponent component) {
    Class<?> type = component.getType();
    if (type == String.class) {
      return Kind.TEXT;
    }
    if (type == boolean.class || type == Boolean.class) {
      return Kind.FLAG;
    }
    if (type == int.class || type == Integer.class) {
      return Kind.INTEGER;
    }
    if (type == JsonNode.class) {
      return Kind.ANY;
    }
    throw new IllegalArgumentException("A body record cannot have the component " + component);
  }
}

package dev.undercroft.service.bodies;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.JsonBodies;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.impl.RoutingContextInternal;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Reads a JSON body into a record, or answers a 400 that names every faulty field. Jackson's own
 * binding stops at the first, and words it for Java programmers.
 *
 * <p>A component without {@code @Nullable} is required. No value is coerced to another type.
 * Unknown fields are ignored, as the contract says, unless the record's {@link Schema} allows no
 * additional properties. Lengths are checked after the record's constructor has run, so it may trim
 * text first. A {@link JsonUnwrapped} component is a record that is read from the same object.
 */
public final class RecordBodies {
  private static final int MAX_NAME_SHOWN = 40;

  private RecordBodies() {}

  public static <R extends Record> R read(byte[] body, Class<R> type) {
    return read(JsonBodies.fields(body), type);
  }

  /** Keeps a body that has been read, for the resource that will answer. */
  public static void attach(RoutingContext request, Buffer body) {
    ((RoutingContextInternal) request).setBody(body);
  }

  /** The bytes that a resource's record was read from. */
  public static byte[] bytes(RoutingContext request) {
    return request.body().buffer().getBytes();
  }

  private static <R> R read(ObjectNode json, Class<R> type) {
    Map<String, List<String>> problems = new LinkedHashMap<>();
    Schema schema = type.getAnnotation(Schema.class);
    if (schema != null && schema.additionalProperties() == Schema.False.class) {
      noteUnknownField(json, type, problems);
    }
    @Nullable Object[] values = new Object[type.getRecordComponents().length];
    for (int i = 0; i < values.length; i++) {
      values[i] = valueOf(type.getRecordComponents()[i], json, problems);
    }
    refuseIfAny(problems);
    try {
      R record = construct(type, values);
      checkLengths(record);
      return record;
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException refusal
          ? refusal
          : new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Only the first, and its name cut short, so that a large body gets a small answer. */
  private static void noteUnknownField(
      ObjectNode json, Class<?> type, Map<String, List<String>> problems) {
    List<String> known =
        Arrays.stream(type.getRecordComponents()).map(RecordComponent::getName).toList();
    json.propertyStream()
        .map(Map.Entry::getKey)
        .filter(name -> !known.contains(name))
        .findFirst()
        .map(
            name -> name.length() > MAX_NAME_SHOWN ? name.substring(0, MAX_NAME_SHOWN) + "…" : name)
        .ifPresent(
            name ->
                problems.put(
                    name, List.of("is not one of the fields " + String.join(", ", known))));
  }

  private static @Nullable Object valueOf(
      RecordComponent component, ObjectNode json, Map<String, List<String>> problems) {
    if (component.getType() == GivenFields.class) {
      return new GivenFields(json.propertyStream().map(Map.Entry::getKey).collect(toSet()));
    }
    if (component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
      return read(json, component.getType());
    }
    var field = BodyField.of(component);
    JsonNode value = json.hasNonNull(field.name()) ? json.get(field.name()) : null;
    Optional<String> problem = field.problemWith(value);
    problem.ifPresent(message -> problems.put(field.name(), List.of(message)));
    return value == null || problem.isPresent() ? null : field.convert(value);
  }

  private static <R> R construct(Class<R> type, @Nullable Object[] values)
      throws ReflectiveOperationException {
    Constructor<R> canonical =
        type.getDeclaredConstructor(
            Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new));
    canonical.setAccessible(true);
    return canonical.newInstance(values);
  }

  private static void checkLengths(Object record) throws ReflectiveOperationException {
    Map<String, List<String>> problems = new LinkedHashMap<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      if (accessor.invoke(record) instanceof String text) {
        BodyField.of(component)
            .problemWithLength(text)
            .ifPresent(message -> problems.put(component.getName(), List.of(message)));
      }
    }
    refuseIfAny(problems);
  }

  private static void refuseIfAny(Map<String, List<String>> problems) {
    if (!problems.isEmpty()) {
      throw ApiError.invalid(
          problems.entrySet().stream()
              .map(field -> field.getKey() + ": " + field.getValue().get(0))
              .collect(joining("; ")),
          problems);
    }
  }
}

package dev.undercroft.gateway.requests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.gateway.keys.KeySecret;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.JsonBodies;
import dev.undercroft.service.storage.Sql;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import org.jspecify.annotations.Nullable;

/** The fields of a JSON body. Each reader gives null for an absent one, and a 400 for a bad one. */
public final class Fields {
  private static final String BODY = "undercroft.body";

  private final ObjectNode object;

  private Fields(ObjectNode object) {
    this.object = object;
  }

  /** Keeps a body that has been read, for the resource that will answer. */
  public static void attach(RoutingContext request, Buffer body) {
    request.put(BODY, body);
  }

  public static Fields of(RoutingContext request) {
    Buffer body = request.get(BODY);
    return new Fields(JsonBodies.object(body.getBytes()));
  }

  /** Whether the field is there, even as null. */
  public boolean has(String name) {
    return object.has(name);
  }

  /** Text without its outer spaces or any key pasted into it; blank text counts as absent. */
  public @Nullable String text(String name, int maxLength) {
    if (!object.hasNonNull(name)) {
      return null;
    }
    JsonNode value = object.get(name);
    if (!value.isTextual()) {
      throw ApiError.invalid(name, "must be a string");
    }
    String text = KeySecret.blankedIn(Sql.storable(value.textValue().strip()));
    if (text.codePointCount(0, text.length()) > maxLength) {
      throw ApiError.invalid(name, "may have at most " + maxLength + " characters");
    }
    return text.isEmpty() ? null : text;
  }

  public String requiredText(String name, int maxLength) {
    return required(name, text(name, maxLength));
  }

  public @Nullable Integer integer(String name, int min, int max) {
    if (!object.hasNonNull(name)) {
      return null;
    }
    JsonNode value = object.get(name);
    if (!value.isInt() || value.intValue() < min || value.intValue() > max) {
      throw ApiError.invalid(name, "must be a whole number from " + min + " to " + max);
    }
    return value.intValue();
  }

  public boolean flag(String name, boolean otherwise) {
    return object.hasNonNull(name) ? requiredFlag(name) : otherwise;
  }

  public boolean requiredFlag(String name) {
    if (!object.path(name).isBoolean()) {
      throw ApiError.invalid(name, "must be true or false");
    }
    return object.get(name).booleanValue();
  }

  private static <T> T required(String name, @Nullable T value) {
    if (value == null) {
      throw ApiError.invalid(name, "is required");
    }
    return value;
  }
}

package dev.undercroft.gateway.requests;

import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.storage.Sql;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the values in a request's path, query and headers. */
public final class Parameters {
  public static final Pattern ID =
      Pattern.compile("[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}");

  private static final String BEARER = "Bearer ";
  private static final int MAX_SEARCH_LENGTH = 200;

  private Parameters() {}

  /** An id of any other shape names nothing, so it gets the 404 of an unknown one. */
  public static UUID id(String text, String thing) {
    if (!ID.matcher(text).matches()) {
      throw unknown(thing);
    }
    return UUID.fromString(text);
  }

  public static ApiError unknown(String thing) {
    return ApiError.of(404, "No such " + thing + ".");
  }

  public static int number(String name, @Nullable String text, int otherwise, int min, int max) {
    if (text == null || text.isEmpty()) {
      return otherwise;
    }
    long number = text.matches("[0-9]{1,10}") ? Long.parseLong(text) : Long.MIN_VALUE;
    if (number < min || number > max) {
      throw ApiError.invalid(name, "must be a whole number from " + min + " to " + max);
    }
    return (int) number;
  }

  /** The parameter {@code q}; "" matches everything. */
  public static String search(@Nullable String text) {
    if (text != null && text.length() > MAX_SEARCH_LENGTH) {
      throw ApiError.invalid("q", "may have at most " + MAX_SEARCH_LENGTH + " characters");
    }
    return text == null ? "" : Sql.storable(text.strip());
  }

  public static @Nullable String bearer(HttpServerRequest request) {
    String header = request.getHeader(HttpHeaders.AUTHORIZATION);
    return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
        ? header.substring(BEARER.length()).strip()
        : null;
  }
}

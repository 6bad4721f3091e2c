package dev.undercroft.service.errors;

import dev.undercroft.service.storage.Sql;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpServerRequest;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads a request's query, or answers the contract's 400. An empty value is an absent one. */
public final class Query {
  private final MultiMap parameters;

  public Query(HttpServerRequest request) {
    try {
      this.parameters = request.params();
    } catch (IllegalArgumentException e) {
      throw ApiError.invalid("query", "has a broken percent-encoding");
    }
  }

  public Optional<String> text(String name) {
    return Optional.ofNullable(parameters.get(name))
        .filter(value -> !value.isEmpty())
        .map(Sql::storable);
  }

  public int number(String name, int absent, int least, int most) {
    return text(name).map(value -> number(name, value, least, most)).orElse(absent);
  }

  /** Reads a number that came some other way, such as in a header. */
  public static int number(String name, String value, int least, int most) {
    String digits = value.strip();
    if (digits.matches("-?[0-9]{1,18}")) {
      long number = Long.parseLong(digits);
      if (least <= number && number <= most) {
        return (int) number;
      }
    }
    throw ApiError.invalid(name, "must be a whole number from " + least + " to " + most);
  }

  public Optional<Boolean> flag(String name) {
    return text(name)
        .map(
            value ->
                switch (value.toLowerCase(Locale.ROOT)) {
                  case "true", "1" -> true;
                  case "false", "0" -> false;
                  default -> throw ApiError.invalid(name, "must be true or false");
                });
  }

  /** One of an enum's constants, in any letter case. */
  public <E extends Enum<E>> Optional<E> choice(String name, E[] choices) {
    return text(name)
        .map(
            value ->
                Arrays.stream(choices)
                    .filter(choice -> choice.name().equalsIgnoreCase(value))
                    .findFirst()
                    .orElseThrow(() -> ApiError.invalid(name, "must be one of " + list(choices))));
  }

  private static String list(Enum<?>[] choices) {
    return Arrays.stream(choices)
        .map(choice -> choice.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(", "));
  }
}

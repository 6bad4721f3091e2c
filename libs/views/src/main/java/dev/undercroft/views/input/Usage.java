package dev.undercroft.views.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.views.wire.InvalidFields;
import org.jspecify.annotations.Nullable;

/** What one call cost, as the client reports it. Nothing checks the figures; each may be absent. */
public record Usage(
    @Nullable Integer inputTokens, @Nullable Integer outputTokens, @Nullable Double seconds) {
  public static final int MAX_TOKENS = 100_000_000;
  public static final int MAX_SECONDS = 1_000_000;

  /**
   * The {@code usage} of a request or a stored call; null if it has none.
   *
   * @throws InvalidFields naming the figure at fault
   */
  public static @Nullable Usage read(JsonNode parent) {
    if (!parent.hasNonNull("usage")) {
      return null;
    }
    JsonNode usage = parent.path("usage");
    if (!usage.isObject()) {
      throw new InvalidFields(
          "usage", "must be an object with inputTokens, outputTokens and seconds");
    }
    return new Usage(tokens(usage, "inputTokens"), tokens(usage, "outputTokens"), seconds(usage));
  }

  public ObjectNode json() {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("inputTokens", inputTokens)
            .put("outputTokens", outputTokens)
            .put("seconds", seconds);
    json.properties().removeIf(figure -> figure.getValue().isNull());
    return json;
  }

  private static @Nullable Integer tokens(JsonNode usage, String field) {
    JsonNode count = usage.path(field);
    if (!usage.hasNonNull(field)) {
      return null;
    }
    if (!count.canConvertToExactIntegral() || !isWithin(count, MAX_TOKENS)) {
      throw new InvalidFields("usage." + field, "must be a whole number from 0 to " + MAX_TOKENS);
    }
    return count.intValue();
  }

  private static @Nullable Double seconds(JsonNode usage) {
    if (!usage.hasNonNull("seconds")) {
      return null;
    }
    if (!isWithin(usage.path("seconds"), MAX_SECONDS)) {
      throw new InvalidFields("usage.seconds", "must be a number from 0 to " + MAX_SECONDS);
    }
    return usage.path("seconds").doubleValue();
  }

  private static boolean isWithin(JsonNode number, int most) {
    return number.isNumber() && number.doubleValue() >= 0 && number.doubleValue() <= most;
  }
}

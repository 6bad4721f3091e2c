package dev.undercroft.views.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Outcome;

/** An outcome as the wire contract spells it. */
public final class OutcomeJson {
  private OutcomeJson() {}

  public static ObjectNode write(Outcome outcome) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("status", status(outcome));
    if (outcome instanceof Outcome.Ended ended) {
      json.put(ended.ending().completed() ? "result" : "reason", word(ended.ending()))
          .put("floor", ended.floor())
          .put("turns", ended.turns());
    }
    return json;
  }

  /**
   * The outcome that {@link #write} gave.
   *
   * @throws InvalidFields naming the first field at fault
   */
  public static Outcome read(JsonNode json) {
    return switch (json.path("status").asText("")) {
      case "in_progress" -> Outcome.IN_PROGRESS;
      case "completed" -> ended(json, "result", Ending.VICTORY, Ending.DEATH);
      case "abandoned" -> ended(json, "reason", Ending.TIMEOUT, Ending.DISCONNECTED);
      default -> throw new InvalidFields("status", "must be in_progress, completed or abandoned");
    };
  }

  /** {@code in_progress}, {@code completed} or {@code abandoned}. */
  public static String status(Outcome outcome) {
    if (outcome instanceof Outcome.Ended ended) {
      return ended.ending().completed() ? "completed" : "abandoned";
    }
    return "in_progress";
  }

  /** The value of {@code result} or {@code reason}. */
  public static String word(Ending ending) {
    return switch (ending) {
      case VICTORY -> "victory";
      case DEATH -> "death";
      case TIMEOUT -> "timeout";
      case DISCONNECTED -> "disconnected";
    };
  }

  private static Outcome ended(JsonNode json, String field, Ending one, Ending other) {
    String word = json.path(field).asText("");
    if (!word.equals(word(one)) && !word.equals(word(other))) {
      throw new InvalidFields(field, "must be " + word(one) + " or " + word(other));
    }
    Ending ending = word.equals(word(one)) ? one : other;
    return new Outcome.Ended(ending, count(json, "floor"), count(json, "turns"));
  }

  private static int count(JsonNode json, String field) {
    JsonNode value = json.path(field);
    if (!value.isInt() || value.intValue() < 0) {
      throw new InvalidFields(field, "must be an integer, 0 or more");
    }
    return value.intValue();
  }
}

package dev.undercroft.views.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.views.affordances.Stop;
import dev.undercroft.views.wire.AgentText;
import dev.undercroft.views.wire.InvalidFields;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The record of one input, misses included.
 *
 * @param turn the game's turn when it came; it played the actions from there on
 * @param text what was sent: a raw reply with its thinking, an id, a label, a key or a click. It is
 *     empty for a list of actions, and once it has been hidden or has expired
 * @param cut whether the text was longer than what is kept
 * @param choice the id that was read from it; null for a miss
 * @param first whether that was the first of the listed choices
 * @param stoppedBecause for a miss, why it could not be read
 */
public record Call(
    int turn,
    String text,
    boolean cut,
    @Nullable String choice,
    boolean first,
    int turnsPlayed,
    Stop.Kind stop,
    String stoppedBecause,
    @Nullable Usage usage) {

  /** The call that played this input, from this turn. */
  public static Call of(int turn, Input input, Played played, @Nullable Usage usage) {
    String sent = textOf(input);
    String kept = AgentText.storable(sent, Input.MAX_REPLY);
    return new Call(
        turn,
        kept,
        kept.length() < sent.length(),
        played.choice(),
        played.first(),
        played.actions().size(),
        played.stop().kind(),
        played.stop().because(),
        usage);
  }

  /** The same call with only the start of its text, or none. */
  public Call cutTo(String start) {
    return new Call(
        turn,
        start,
        cut || start.length() < text.length(),
        choice,
        first,
        turnsPlayed,
        stop,
        stoppedBecause,
        usage);
  }

  public boolean miss() {
    return stop == Stop.Kind.MISS;
  }

  /** As a replay holds it. */
  public ObjectNode json() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("turn", turn).put("text", text);
    if (cut) {
      json.put("cut", true);
    }
    json.put("choice", choice)
        .put("first", first)
        .put("turnsPlayed", turnsPlayed)
        .put("stop", stop.word())
        .put("stoppedBecause", stoppedBecause);
    return json.set("usage", usage == null ? null : usage.json());
  }

  /**
   * Reads what {@link #json} wrote.
   *
   * @throws InvalidFields naming the field at fault
   */
  public static Call read(JsonNode json) {
    Stop.Kind stop =
        Arrays.stream(Stop.Kind.values())
            .filter(kind -> kind.word().equalsIgnoreCase(json.path("stop").asText()))
            .findFirst()
            .orElseThrow(() -> new InvalidFields("stop", "must be a word such as done or miss"));
    return new Call(
        count(json, "turn"),
        json.path("text").asText(""),
        json.path("cut").asBoolean(),
        json.path("choice").textValue(),
        json.path("first").asBoolean(),
        count(json, "turnsPlayed"),
        stop,
        json.path("stoppedBecause").asText(""),
        Usage.read(json));
  }

  private static int count(JsonNode json, String field) {
    JsonNode number = json.path(field);
    if (!number.canConvertToExactIntegral() || !number.canConvertToInt() || number.intValue() < 0) {
      throw new InvalidFields(field, "must be an integer, 0 or more");
    }
    return number.intValue();
  }

  private static String textOf(Input input) {
    if (input instanceof Input.ByKey key) {
      return key.key();
    } else if (input instanceof Input.ByClick click) {
      return "[" + click.x() + ", " + click.y() + "]";
    }
    return InputReader.wordsOf(input);
  }
}

package dev.undercroft.views.wire;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.engine.Direction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the fields of one action. A faulty field is noted and gives a stand-in value, so that one
 * answer can name every fault; {@link #finish()} throws if there were any.
 */
final class FieldReader {
  private static final String DIRECTIONS =
      Direction.ALL.stream().map(Direction::word).collect(joining(", "));

  private final JsonNode object;
  private final Map<String, List<String>> faults = new LinkedHashMap<>();

  FieldReader(JsonNode object) {
    this.object = object;
  }

  Direction direction() {
    String word = object.path("direction").textValue();
    for (Direction direction : Direction.ALL) {
      if (direction.word().equalsIgnoreCase(word)) {
        return direction;
      }
    }
    mustBe("direction", "one of " + DIRECTIONS);
    return Direction.NORTH;
  }

  int distance() {
    int distance = wholeNumber(object.path("distance"));
    if (distance < 1) {
      mustBe("distance", "a positive integer");
    }
    return distance;
  }

  String itemType() {
    String given = object.path("itemType").textValue();
    if (given != null && given.length() > ActionJson.MAX_ITEM_NAME) {
      mustBe("itemType", "at most " + ActionJson.MAX_ITEM_NAME + " characters long");
      return "";
    }
    if (given == null || given.isBlank()) {
      mustBe("itemType", "the name of an item, such as health-potion");
      return "";
    }
    String name = AgentText.itemName(given);
    // A name of separators alone matches nothing in the pack, which is for the rules to say.
    return name.isEmpty() ? "-" : name;
  }

  @Nullable String reasoning() {
    if (!object.hasNonNull("reasoning")) {
      return null;
    }
    String text = object.path("reasoning").textValue();
    if (text == null) {
      mustBe("reasoning", "a string");
    }
    return text == null || text.isEmpty() ? null : AgentText.reasoning(text);
  }

  @Nullable Integer expectedTurn() {
    if (!object.hasNonNull("expectedTurn")) {
      return null;
    }
    int turn = wholeNumber(object.path("expectedTurn"));
    if (turn < 0) {
      mustBe("expectedTurn", "an integer, 0 or more");
    }
    return turn;
  }

  void mustBe(String field, String wanted) {
    String lead = object.hasNonNull(field) ? "must be " : "is required, and must be ";
    faults.put(field, List.of(lead + wanted));
  }

  void finish() {
    if (!faults.isEmpty()) {
      throw new InvalidFields(faults);
    }
  }

  /** The number, capped at the largest int, or a negative one if it is not whole. 3.0 is whole. */
  private static int wholeNumber(JsonNode node) {
    double value = node.isNumber() ? node.doubleValue() : -1;
    return value == Math.rint(value) ? (int) value : -1;
  }
}

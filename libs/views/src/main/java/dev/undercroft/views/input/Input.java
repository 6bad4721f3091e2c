package dev.undercroft.views.input;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.engine.Action;
import dev.undercroft.views.wire.InvalidFields;
import java.util.List;

/** The six ways to say what to do. */
public sealed interface Input {
  /** The most actions in one list. */
  int MAX_ACTIONS = 10_000;

  /** The longest raw reply that is read, in characters. */
  int MAX_REPLY = 200_000;

  record ByAffordance(String id) implements Input {}

  record ByLabel(String label) implements Input {}

  record ByKey(String key) implements Input {}

  record ByClick(int x, int y) implements Input {}

  record ByReply(String text) implements Input {}

  record ByActions(List<Action> actions) implements Input {}

  /**
   * The one input in a request's body; other fields are ignored.
   *
   * @throws InvalidFields if there is none, several, or one of the wrong type
   */
  static Input read(JsonNode body) {
    return InputJson.read(body);
  }
}

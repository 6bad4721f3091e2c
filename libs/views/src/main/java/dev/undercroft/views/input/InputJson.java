package dev.undercroft.views.input;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.engine.Action;
import dev.undercroft.views.wire.ActionJson;
import dev.undercroft.views.wire.InvalidFields;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads an {@link Input} from the body of a request. */
final class InputJson {
  private static final List<String> FIELDS =
      List.of("affordance", "label", "key", "click", "text", "actions");

  private InputJson() {}

  static Input read(JsonNode body) {
    List<String> given = FIELDS.stream().filter(body::hasNonNull).toList();
    if (given.size() != 1) {
      throw new InvalidFields("body", "must have exactly one of " + String.join(", ", FIELDS));
    }
    String field = given.get(0);
    JsonNode value = body.path(field);
    return switch (field) {
      case "affordance" -> new Input.ByAffordance(string(field, value));
      case "label" -> new Input.ByLabel(string(field, value));
      case "key" -> new Input.ByKey(string(field, value));
      case "text" -> new Input.ByReply(string(field, value));
      case "click" -> click(value);
      default -> actions(value);
    };
  }

  static Input click(JsonNode tile) {
    if (tile.size() != 2 || !tile.path(0).isInt() || !tile.path(1).isInt()) {
      throw new InvalidFields("click", "must be two integers, [x, y]");
    }
    return new Input.ByClick(tile.path(0).intValue(), tile.path(1).intValue());
  }

  private static Input actions(JsonNode list) {
    if (!list.isArray() || list.isEmpty() || list.size() > Input.MAX_ACTIONS) {
      throw new InvalidFields(
          "actions", "must be a list of 1 to " + Input.MAX_ACTIONS + " actions");
    }
    List<Action> actions = new ArrayList<>(list.size());
    for (JsonNode action : list) {
      try {
        actions.add(ActionJson.read(action));
      } catch (InvalidFields invalid) {
        Map<String, List<String>> details = new LinkedHashMap<>();
        String place = "actions[" + actions.size() + "]";
        invalid
            .details()
            .forEach(
                (name, why) -> details.put(action.isObject() ? place + "." + name : place, why));
        throw new InvalidFields(details);
      }
    }
    return new Input.ByActions(List.copyOf(actions));
  }

  private static String string(String field, JsonNode value) {
    if (!value.isTextual()) {
      throw new InvalidFields(field, "must be a string");
    }
    return value.asText();
  }
}

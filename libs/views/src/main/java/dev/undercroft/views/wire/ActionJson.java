package dev.undercroft.views.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Action;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An action as the wire contract spells it. Fields that an action does not use are ignored. */
public final class ActionJson {
  /** The longest {@code itemType} that is read. */
  public static final int MAX_ITEM_NAME = 200;

  /** Every value of {@code action}. */
  public static final List<String> NAMES =
      List.of(
          "move",
          "attack",
          "ranged_attack",
          "drop",
          "use",
          "equip",
          "wait",
          "pickup",
          "enter_portal");

  private ActionJson() {}

  /**
   * The action alone.
   *
   * @throws InvalidFields naming every field at fault
   */
  public static Action read(JsonNode json) {
    FieldReader fields = fieldsOf(json);
    Action action = action(json, fields);
    fields.finish();
    return action;
  }

  /**
   * The action with its optional {@code reasoning} and {@code expectedTurn}.
   *
   * @throws InvalidFields naming every field at fault
   */
  public static ActionRequest readRequest(JsonNode json) {
    FieldReader fields = fieldsOf(json);
    ActionRequest request =
        new ActionRequest(action(json, fields), fields.reasoning(), fields.expectedTurn());
    fields.finish();
    return request;
  }

  /**
   * The {@code reasoning} of any request body, cut to its limit; null if there is none.
   *
   * @throws InvalidFields if it is not a string
   */
  public static @Nullable String readReasoning(JsonNode json) {
    FieldReader fields = fieldsOf(json);
    String reasoning = fields.reasoning();
    fields.finish();
    return reasoning;
  }

  /**
   * The {@code expectedTurn} of any request body; null if there is none.
   *
   * @throws InvalidFields if it is not a turn's number
   */
  public static @Nullable Integer readExpectedTurn(JsonNode json) {
    FieldReader fields = fieldsOf(json);
    Integer turn = fields.expectedTurn();
    fields.finish();
    return turn;
  }

  public static ObjectNode write(Action action) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    action.accept(new Writer(json));
    return json;
  }

  public static ObjectNode write(Action action, @Nullable String reasoning) {
    ObjectNode json = write(action);
    return reasoning == null ? json : json.put("reasoning", reasoning);
  }

  private static FieldReader fieldsOf(JsonNode json) {
    if (!json.isObject()) {
      throw new InvalidFields("body", "must be a JSON object, such as {\"action\":\"wait\"}");
    }
    return new FieldReader(json);
  }

  private static Action action(JsonNode json, FieldReader fields) {
    return switch (json.path("action").asText("").toLowerCase(Locale.ROOT)) {
      case "move" -> new Action.Move(fields.direction());
      case "attack" -> new Action.Attack(fields.direction());
      case "ranged_attack" -> new Action.RangedAttack(fields.direction(), fields.distance());
      case "drop" -> new Action.Drop(fields.itemType());
      case "use" -> new Action.Use(fields.itemType());
      case "equip" -> new Action.Equip(fields.itemType());
      case "wait" -> Action.WAIT;
      case "pickup" -> Action.PICKUP;
      case "enter_portal" -> Action.ENTER_PORTAL;
      default -> {
        fields.mustBe("action", "one of " + String.join(", ", NAMES));
        yield Action.WAIT;
      }
    };
  }

  private record Writer(ObjectNode json) implements Action.Visitor {
    @Override
    public void move(Action.Move action) {
      json.put("action", "move").put("direction", action.direction().word());
    }

    @Override
    public void attack(Action.Attack action) {
      json.put("action", "attack").put("direction", action.direction().word());
    }

    @Override
    public void rangedAttack(Action.RangedAttack action) {
      json.put("action", "ranged_attack")
          .put("direction", action.direction().word())
          .put("distance", action.distance());
    }

    @Override
    public void drop(Action.Drop action) {
      json.put("action", "drop").put("itemType", action.item());
    }

    @Override
    public void use(Action.Use action) {
      json.put("action", "use").put("itemType", action.item());
    }

    @Override
    public void equip(Action.Equip action) {
      json.put("action", "equip").put("itemType", action.item());
    }

    @Override
    public void waitTurn(Action.Wait action) {
      json.put("action", "wait");
    }

    @Override
    public void pickup(Action.Pickup action) {
      json.put("action", "pickup");
    }

    @Override
    public void enterPortal(Action.EnterPortal action) {
      json.put("action", "enter_portal");
    }
  }
}

package dev.undercroft.headless;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Outcome;
import dev.undercroft.views.wire.OutcomeJson;

/** A refused request, with the status and the extra fields that the server would answer. */
final class Refusal extends BadInput {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final ObjectNode extra = JsonNodeFactory.instance.objectNode();

  Refusal(int status, String message) {
    super(message);
    this.status = status;
  }

  static Refusal byTheRules(String code, String message) {
    Refusal refusal = new Refusal(422, message);
    refusal.extra.put("code", code);
    return refusal;
  }

  static Refusal ended(Outcome outcome) {
    Refusal refusal = new Refusal(409, "The game has already ended.");
    refusal.extra.set("outcome", OutcomeJson.write(outcome));
    return refusal;
  }

  static ObjectNode json(BadInput refused) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("error", refused.getMessage());
    return refused instanceof Refusal refusal
        ? json.put("status", refusal.status).setAll(refusal.extra)
        : json.put("status", 400).putPOJO("details", refused.details());
  }
}

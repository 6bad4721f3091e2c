package dev.undercroft.headless;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.kinds.Achievement;

/** How far a game has got, for a trainer's rewards and logs. */
final class Progress {
  private Progress() {}

  static ObjectNode json(Knowledge known) {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("score", known.score())
            .put("floor", known.floor())
            .put("causeOfDeath", known.causeOfDeath());
    known.achievements().stream()
        .map(Achievement::name)
        .forEach(json.putArray("achievements")::add);
    return json;
  }
}

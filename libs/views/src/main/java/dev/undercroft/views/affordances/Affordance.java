package dev.undercroft.views.affordances;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Position;
import dev.undercroft.views.wire.ActionJson;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One choice: a single action, or a macro.
 *
 * @param id the same on every turn for the same choice
 * @param target the tile that it is about
 */
public record Affordance(
    String id,
    String label,
    @Nullable Action action,
    @Nullable Supplier<Macro> macro,
    @Nullable Position target) {
  static Affordance single(String id, String label, Action action, @Nullable Position target) {
    return new Affordance(id, label, action, null, target);
  }

  /** A single action whose id says it all. */
  static Affordance byId(String id, Action action) {
    return single(id, id.replace(':', ' '), action, null);
  }

  static Affordance macro(
      String id, String label, Supplier<Macro> macro, @Nullable Position target) {
    return new Affordance(id, label, null, macro, target);
  }

  public ObjectNode json() {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("id", id)
            .put("label", label)
            .put("macro", macro != null);
    if (action != null) {
      json.set("action", ActionJson.write(action));
    }
    if (target != null) {
      json.putArray("target").add(target.x()).add(target.y());
    }
    return json;
  }

  /** Whether the label says nothing that the id doesn't. */
  boolean speaksForItself() {
    return label.equals(id.replace(':', ' '));
  }
}

package dev.undercroft.views.input;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Track;
import dev.undercroft.views.affordances.Affordance;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.affordances.Stop;
import dev.undercroft.views.scene.Scene;
import dev.undercroft.views.wire.OutcomeJson;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of one input.
 *
 * @param actions the turns that it played, none for a miss
 * @param macro whether a macro chose them
 * @param reasoning what a raw reply said besides its choice
 * @param messages the last few messages of those turns
 * @param choice the id of what was read, or the ids of a list of actions; null for a miss
 * @param first whether that was the first of the listed choices
 * @param story every message of those turns, with repeats counted
 */
public record Played(
    List<Action> actions,
    boolean macro,
    @Nullable Miss miss,
    @Nullable String reasoning,
    Stop stop,
    List<String> messages,
    Track track,
    @Nullable String choice,
    boolean first,
    List<String> story) {

  /**
   * @deprecated it knows neither the track nor the choice
   */
  @Deprecated
  public Played(
      List<Action> actions,
      boolean macro,
      @Nullable Miss miss,
      @Nullable String reasoning,
      Stop stop,
      List<String> messages) {
    this(actions, macro, miss, reasoning, stop, messages, Track.GUIDED, null, false, messages);
  }

  /** An input that meant no one thing, and the choices nearest to it. */
  public record Miss(String reason, List<Affordance> choices) {}

  /** The answer of {@code POST /input}, but for its {@code scene}. */
  public ObjectNode json(Knowledge after) {
    return json(after, Affordances.of(after, track));
  }

  /** The same, for a caller that already has the next turn's choices. */
  public ObjectNode json(Knowledge after, Affordances next) {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("turnsPlayed", actions.size())
            .put("stoppedBecause", stop.because())
            .put("stop", stop.kind().word());
    messages.forEach(json.putArray("messages")::add);
    if (miss != null) {
      ArrayNode choices = json.putObject("miss").put("reason", miss.reason()).putArray("choices");
      miss.choices().forEach(choice -> choices.add(choice.json()));
    }
    json.set("affordances", next.json());
    return json.set("outcome", OutcomeJson.write(after.outcome()));
  }

  /** All that a model needs for its next choice: what happened, the scene and the choices. */
  public String text(Knowledge after) {
    return text(after, Affordances.of(after, track));
  }

  /** The same, for a caller that already has the next turn's choices. */
  public String text(Knowledge after, Affordances next) {
    String report = "";
    if (miss != null) {
      report = "Nothing was played: " + miss.reason() + ".\n";
    } else if (macro || actions.size() > 1) {
      report =
          "Played "
              + actions.size()
              + (actions.size() == 1 ? " turn" : " turns")
              + ", until "
              + stop.because()
              + ".\n";
    }
    return report + Scene.of(after).text(story) + next.text();
  }
}

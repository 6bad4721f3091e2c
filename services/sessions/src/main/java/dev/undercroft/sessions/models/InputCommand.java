package dev.undercroft.sessions.models;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.sessions.play.Command;
import dev.undercroft.sessions.play.LiveGame;
import dev.undercroft.sessions.requests.Answers;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.input.Call;
import dev.undercroft.views.input.CallLimit;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.input.Inputs;
import dev.undercroft.views.input.Played;
import dev.undercroft.views.input.Usage;
import dev.undercroft.views.wire.ActionJson;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plays one input, which may be many turns or none, as one record of the log. */
record InputCommand(
    Input input,
    @Nullable String reasoning,
    @Nullable Usage usage,
    @Nullable Integer expectedTurn,
    SceneFormat format,
    RequestCost cost)
    implements Command<Response> {

  static InputCommand read(JsonNode body, RequestCost cost) {
    return new InputCommand(
        Input.read(body),
        ActionJson.readReasoning(body),
        Usage.read(body),
        ActionJson.readExpectedTurn(body),
        SceneFormat.of(body.path("format")),
        cost);
  }

  @Override
  public boolean isSlow() {
    return true;
  }

  @Override
  public List<Action> listed() {
    return input instanceof Input.ByActions list ? list.actions() : List.of();
  }

  @Override
  public Effect<Response> applyTo(LiveGame live) {
    live.requireTurn(expectedTurn);
    live.requireRoomForTurns();
    Game game = live.game();
    int turn = game.turn();
    FrameChanges frames = format == SceneFormat.FRAME ? new FrameChanges(live) : null;
    Played played =
        Inputs.play(
            game,
            live.track(),
            input,
            () -> {
              cost.check();
              if (frames != null) {
                frames.noteTurn();
              }
            });
    if (played.actions().isEmpty()) {
      live.requireRoomForIdleRecord();
    }
    int calls = live.callsMade() + 1;
    CallLimit.enforce(game, calls);
    Affordances next = Affordances.of(game.knowledge(), played.track());
    ObjectNode answer =
        CallLimit.tell(played.json(game.knowledge(), next), game.knowledge(), calls);
    if (frames != null) {
      frames.addTo(answer);
    }
    return new Effect<>(
        played.actions(),
        reasoning == null ? played.reasoning() : reasoning,
        Call.of(turn, input, played, usage),
        played.macro(),
        after ->
            Answers.json(after, answer.<ObjectNode>set("scene", format.show(after, played, next))));
  }
}

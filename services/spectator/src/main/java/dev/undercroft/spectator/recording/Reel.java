package dev.undercroft.spectator.recording;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Game;
import dev.undercroft.replay.Replay;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.views.frame.Frame;
import dev.undercroft.views.frame.Frames;
import dev.undercroft.views.wire.ActionJson;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Plays a game on, and tells each turn as the stream and the frames route do. For one thread. */
public final class Reel {
  private final UUID gameId;
  private final Game game;
  private final boolean revealed;
  private Still still;

  /** One turn's picture, and the action that led to it. Any thread may use it. */
  public record Still(int turn, Frame frame, Replay.@Nullable Turn cause) {
    /** The API's {@code FrameEvent}. */
    public ObjectNode json(PublicGame listed) {
      ObjectNode json = event(listed.id(), turn, cause);
      if (listed.reasoningHidden()) {
        json.remove("reasoning");
      }
      json.set("game", listed.json());
      return json.set("frame", frame.json());
    }
  }

  Reel(UUID gameId, Game game, Replay.@Nullable Turn cause, boolean revealed) {
    this.gameId = gameId;
    this.game = game;
    this.revealed = revealed;
    this.still = new Still(game.turn(), frameOf(game, revealed), cause);
  }

  public Still still() {
    return still;
  }

  public int turn() {
    return still.turn();
  }

  /** Plays a turn, and gives the API's {@code TurnEvent}. */
  public ObjectNode play(Replay.Turn turn) {
    Frame before = still.frame();
    game.play(turn.action());
    still = new Still(game.turn(), frameOf(game, revealed), turn);
    return event(gameId, game.turn(), turn).set("change", still.frame().changeFrom(before));
  }

  private static Frame frameOf(Game game, boolean revealed) {
    return revealed ? Frames.revealed(game) : Frames.of(game.knowledge());
  }

  private static ObjectNode event(UUID gameId, int turn, Replay.@Nullable Turn cause) {
    ObjectNode json =
        JsonNodeFactory.instance.objectNode().put("gameId", gameId.toString()).put("turn", turn);
    if (cause != null) {
      json.set("action", ActionJson.write(cause.action()));
      if (cause.reasoning() != null) {
        json.put("reasoning", cause.reasoning());
      }
    }
    return json;
  }
}

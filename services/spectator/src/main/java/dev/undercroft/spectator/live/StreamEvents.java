package dev.undercroft.spectator.live;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.playback.FrameEvent;
import dev.undercroft.spectator.playback.ListedCall;
import dev.undercroft.spectator.playback.TurnEvent;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.json.Json;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Server-sent events as bytes. JSON escapes line breaks, so no text can begin a field or event. */
final class StreamEvents {
  static final Buffer HEARTBEAT = Buffer.buffer(":\n");

  @Schema(description = "The last event of a game's stream.")
  record EndEvent(UUID gameId, PublicGame game) {}

  @Schema(description = "Names a game that a stream of several cannot carry.")
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record MissingEvent(
      String gameId,
      @Schema(description = "Why a game that exists was refused.") @Nullable String reason) {}

  @Schema(description = "A call, on a stream that asked for them.")
  record CallEvent(UUID gameId, ListedCall call) {}

  private StreamEvents() {}

  static Buffer frame(FrameEvent data) {
    return Buffer.buffer(id(data.turn()) + event("frame", data));
  }

  static Buffer turn(TurnEvent data) {
    return Buffer.buffer(id(data.turn()) + event("turn", data));
  }

  static Buffer call(UUID gameId, ListedCall call) {
    return Buffer.buffer(event("call", new CallEvent(gameId, call)));
  }

  static Buffer end(PublicGame game) {
    return Buffer.buffer(event("end", new EndEvent(game.gameId(), game)));
  }

  static Buffer missing(String gameId, @Nullable String reason) {
    return Buffer.buffer(event("missing", new MissingEvent(gameId, reason)));
  }

  private static String id(int turn) {
    return "id: " + turn + "\n";
  }

  private static String event(String name, Record data) {
    return "event: " + name + "\ndata: " + Json.encode(data) + "\n\n";
  }
}

package dev.undercroft.spectator.live;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.spectator.catalogue.PublicGame;
import io.vertx.core.buffer.Buffer;

/** Server-sent events as bytes. JSON escapes line breaks, so no text can begin a field or event. */
final class StreamEvents {
  static final Buffer HEARTBEAT = Buffer.buffer(":\n");

  private StreamEvents() {}

  static Buffer frame(ObjectNode data) {
    return numbered("frame", data);
  }

  static Buffer turn(ObjectNode data) {
    return numbered("turn", data);
  }

  static Buffer end(PublicGame game) {
    return Buffer.buffer(event("end", about(game.id().toString()).set("game", game.json())));
  }

  static Buffer missing(String gameId) {
    return Buffer.buffer(event("missing", about(gameId)));
  }

  private static ObjectNode about(String gameId) {
    return JsonNodeFactory.instance.objectNode().put("gameId", gameId);
  }

  private static Buffer numbered(String name, ObjectNode data) {
    return Buffer.buffer("id: " + data.get("turn").intValue() + "\n" + event(name, data));
  }

  private static String event(String name, ObjectNode data) {
    return "event: " + name + "\ndata: " + data + "\n\n";
  }
}

package dev.undercroft.sessions.requests;

import dev.undercroft.sessions.play.LiveGame;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.json.Json;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

/** Answers about a game. One about an ended game tells the gateway to free its slot. */
public final class Answers {
  public static final MediaType TEXT = MediaType.TEXT_PLAIN_TYPE.withCharset("utf-8");

  private Answers() {}

  /**
   * The body is a record, a JSON tree, or JSON that is already encoded. It is encoded here, on the
   * caller's thread, because the framework would do so on the event loop.
   */
  public static Response json(LiveGame live, Object body) {
    return of(
        live,
        body instanceof Buffer ? body : Json.encodeToBuffer(body),
        MediaType.APPLICATION_JSON_TYPE);
  }

  public static Response of(LiveGame live, Object body, MediaType type) {
    Response.ResponseBuilder answer = Response.ok(body, type);
    live.endedHeader().forEach(answer::header);
    return answer.build();
  }
}

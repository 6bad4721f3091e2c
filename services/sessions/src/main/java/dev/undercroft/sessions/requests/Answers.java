package dev.undercroft.sessions.requests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.sessions.play.LiveGame;
import io.vertx.core.buffer.Buffer;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

/** Answers about a game. One about an ended game tells the gateway to free its slot. */
public final class Answers {
  public static final MediaType TEXT = MediaType.TEXT_PLAIN_TYPE.withCharset("utf-8");

  private Answers() {}

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  public static Response json(LiveGame live, JsonNode body) {
    return of(live, body, MediaType.APPLICATION_JSON_TYPE);
  }

  public static Response json(LiveGame live, byte[] encoded) {
    return of(live, Buffer.buffer(encoded), MediaType.APPLICATION_JSON_TYPE);
  }

  public static Response of(LiveGame live, Object body, MediaType type) {
    Response.ResponseBuilder answer = Response.ok(body, type);
    if (live.hasEnded()) {
      answer.header(GatewayHeaders.ENDED, live.id().toString());
    }
    return answer.build();
  }
}

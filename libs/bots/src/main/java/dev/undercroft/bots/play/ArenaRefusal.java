package dev.undercroft.bots.play;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;

/** A server answered with an error that trying again will not cure. */
public final class ArenaRefusal extends IOException {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final transient JsonNode body;

  ArenaRefusal(int status, JsonNode body) {
    super(
        "the server answered "
            + status
            + ": "
            + body.path("error").asText("no Undercroft error; is the address right?"));
    this.status = status;
    this.body = body;
  }

  public int status() {
    return status;
  }

  JsonNode body() {
    return body;
  }
}

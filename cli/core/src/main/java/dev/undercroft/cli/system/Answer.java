package dev.undercroft.cli.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;

/** An HTTP answer of any status. */
public final class Answer {
  private static final int SHOWN_CHARACTERS = 400;

  private final HttpResponse<byte[]> response;

  public Answer(HttpResponse<byte[]> response) {
    this.response = response;
  }

  public int status() {
    return response.statusCode();
  }

  /** The header's first value, or the empty string. */
  public String header(String name) {
    return response.headers().firstValue(name).orElse("");
  }

  public List<String> headers(String name) {
    return response.headers().allValues(name);
  }

  public byte[] bytes() {
    return response.body();
  }

  public String text() {
    return new String(response.body(), UTF_8);
  }

  public JsonNode json() {
    try {
      return Http.JSON.readTree(response.body());
    } catch (IOException e) {
      throw new Failure("not JSON: " + this);
    }
  }

  /** This answer if it has the status, else a failure that shows it. */
  public Answer expect(int status) {
    if (status() != status) {
      throw new Failure("expected " + status + ", but " + this);
    }
    return this;
  }

  /** This answer if it is a success. The gateway's refusal of a request is the user's mistake. */
  public Answer accepted() {
    if (List.of(400, 404, 409, 422).contains(status())) {
      throw new BadInput(json().path("error").asText());
    }
    if (status() / 100 != 2) {
      throw new Failure(toString());
    }
    return this;
  }

  @Override
  public String toString() {
    String text = text();
    return "%s %s answered %d %s"
        .formatted(
            response.request().method(),
            response.uri().getRawPath(),
            status(),
            text.substring(0, Math.min(text.length(), SHOWN_CHARACTERS)));
  }
}

package dev.undercroft.system.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.system.Ports;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerValidatorTest {
  private static final String DOCUMENT =
      """
      x-general-errors: [413]
      paths:
        /api/games/{id}:
          get:
            responses:
              "200": {content: {application/json: {schema: {$ref: "#/components/schemas/Game"}}}}
              "404": {$ref: "#/components/responses/NoSuchGame"}
        /api/games/stream:
          get:
            responses:
              "200": {content: {text/event-stream: {}}}
      components:
        responses:
          NoSuchGame: {content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}}
        schemas:
          Error: {type: object, required: [error], properties: {error: {type: string}}}
          Game:
            type: object
            required: [turn]
            properties:
              turn: {type: integer}
              ending: {type: string, enum: [death], nullable: true}
              last: {nullable: true, allOf: [{$ref: "#/components/schemas/Error"}]}
              place: {allOf: [{properties: {x: {type: integer}}}, {properties: {z: {type: integer}}}]}
      """;

  private final AnswerValidator validator = new AnswerValidator(DOCUMENT.getBytes(UTF_8));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /api/games/7      | 200 | application/json;charset=UTF-8 | {"turn": 1}
          /api/games/7      | 200 | application/json  | {"turn": 1, "ending": null, "last": null}
          /api/games/7      | 200 | application/json  | {"turn": 1, "place": {"x": 1, "z": 2}}
          /api/games/7      | 404 | application/json  | {"error": "No such game."}
          /api/games/7      | 413 | application/json  | {"error": "Too large."}
          /api/games/stream | 200 | text/event-stream | event: end
          /api/other        | 404 | application/json  | {"error": "No such route."}
          /leaderboard      | 200 | text/html         | <html>
          """)
  void aDocumentedAnswerPasses(String path, int status, String type, String body) {
    assertThat(faults(path, status, type, body)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /api/other   | 200 | application/json | {}                           | no such route
          /api/other   | 404 | text/html        | <html>                       | no such content type
          /api/games/7 | 409 | application/json | {"error": "Running."}        | no such status
          /api/games/7 | 200 | text/plain       | {"turn": 1}                  | no such content type
          /api/games/7 | 200 | application/json | {"turn":                     | not JSON
          /api/games/7 | 200 | application/json | {}                           | turn
          /api/games/7 | 200 | application/json | {"turn": "1"}                | /turn
          /api/games/7 | 200 | application/json | {"turn": null}               | /turn
          /api/games/7 | 200 | application/json | {"turn": 1, "ending": "won"} | /ending
          /api/games/7 | 200 | application/json | {"turn": 1, "last": {}}      | /last
          /api/games/7 | 200 | application/json | {"turn": 1, "seed": "7"}     | seed
          /api/games/7 | 404 | application/json | {}                           | error
          /api/games/7 | 413 | application/json | {}                           | error
          """)
  void anyOtherIsNamed(String path, int status, String type, String body, String fault) {
    assertThat(faults(path, status, type, body)).singleElement().asString().contains(fault);
  }

  @Test
  void threadsThatShareAValidatorGetTheirOwnFaults() {
    assertThat(
            IntStream.range(0, 1000)
                .parallel()
                .filter(
                    i -> {
                      String body = i % 2 == 0 ? "{\"turn\": 1}" : "{}";
                      return faults("/api/games/7", 200, "application/json", body).size() != i % 2;
                    }))
        .isEmpty();
  }

  @Test
  void aValidatingClientThrowsAndSoDoThoseMadeFromIt() throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", exchange -> exchange.sendResponseHeaders(204, -1));
    server.start();
    try {
      String url = "http://" + Ports.LOOPBACK + ":" + server.getAddress().getPort();
      Http http = validator.validating(Http.at("")).bearer("key").movedTo(url);
      assertThatThrownBy(() -> http.get("/api/games/7?reveal=true"))
          .isInstanceOf(UndocumentedAnswer.class)
          .hasMessageContainingAll("GET /api/games/7 answered 204", "no such status");
    } finally {
      server.stop(0);
    }
  }

  private List<String> faults(String path, int status, String type, String body) {
    return validator.faults("GET", path, status, type, body.getBytes(UTF_8));
  }
}

package dev.undercroft.headless;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.replay.Replay;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestLoopTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final List<HeadlessGame> ended = new ArrayList<>();
  private Operations operations = new Operations(Rulesets.builtIn(), ended::add);

  private byte[] exchange(byte[] requests) throws IOException {
    var out = new ByteArrayOutputStream();
    new RequestLoop(operations, new ByteArrayInputStream(requests), out).serve();
    return out.toByteArray();
  }

  /** Single quotes stand for double ones. */
  private List<JsonNode> say(String lines) throws IOException {
    return JSON.readerFor(JsonNode.class)
        .<JsonNode>readValues(exchange(lines.replace('\'', '"').getBytes(UTF_8)))
        .readAll();
  }

  private byte[] frame(int... payload) throws IOException {
    ByteBuffer request =
        ByteBuffer.allocate(5 + payload.length)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put((byte) RequestLoop.BINARY)
            .putInt(payload.length);
    Arrays.stream(payload).forEach(value -> request.put((byte) value));
    return exchange(request.array());
  }

  @Test
  void aWindowsScriptWithBlankLinesReadsLikeAnyOther() throws IOException {
    List<JsonNode> answers =
        say(
            "\uFEFF{'op':'create','seed':7,'id':'a'}\r\n\r\n  {'op':'create','seed':'7'}\r\n{'op':'step','gameId':'game-2','action':'wait'}");
    assertThat(answers.get(0).path("id").asText()).isEqualTo("a");
    assertThat(answers.get(1).path("observation")).isEqualTo(answers.get(0).path("observation"));
    assertThat(answers.get(2).at("/observation/turn").asInt()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
    hello                                                        | 400 | not JSON
    []                                                           | 400 | JSON object
    {'op':'dance'}                                               | 400 | op must be one of
    {'op':'create','seed':1.5}                                   | 400 | seed
    {'op':'create','ruleset':'chess'}                            | 400 | classic@1
    {'op':'observe'}                                             | 400 | gameId
    {'op':'observe','gameId':'game-9'}                           | 404 | No such game
    {'op':'step','gameId':'game-1','key':'.','format':'xml'}     | 400 | format
    {'op':'step','gameId':'game-1','action':'move'}              | 400 | direction
    {'op':'step','gameId':'game-1','key':'.','expectedTurn':4}   | 422 | turn 0
    {'op':'replay','gameId':'game-1'}                            | 409 | until it ends
    {'op':'batch','size':4096,'observation':'pixels'}            | 400 | lower size
    """)
  void aFaultyRequestIsNamedAndCostsNothing(String request, int status, String cause)
      throws IOException {
    List<JsonNode> answers =
        say("{'op':'create','seed':1}\n" + request + "\n{'op':'observe','gameId':'game-1'}\n");
    assertThat(answers.get(1).path("status").asInt()).isEqualTo(status);
    assertThat(answers.get(1).path("error").asText()).contains(cause);
    assertThat(answers.get(2).path("observation")).isEqualTo(answers.get(0).path("observation"));
  }

  @Test
  void anOverlongLineIsSkippedWhole() throws IOException {
    List<JsonNode> answers =
        say("x".repeat(RequestLoop.MAX_REQUEST_BYTES + 9) + "\n{'op':'metadata'}\n");
    assertThat(answers).hasSize(2);
    assertThat(answers.get(0).path("error").asText()).contains("limit");
  }

  @Test
  void aCopysReplayHoldsTheTurnsBeforeIt() throws IOException {
    List<JsonNode> answers =
        say(
            """
    {'op':'create','seed':1}
    {'op':'step','gameId':'game-1','action':'wait','reasoning':'patience'}
    {'op':'copy','gameId':'game-1'}
    {'op':'step','gameId':'game-2','affordance':'explore'}
    {'op':'abandon','gameId':'game-2'}
    {'op':'step','gameId':'game-2','action':'wait'}
    """);
    Replay replay = ended.get(0).replay();
    assertThat(replay.turns())
        .hasSize(1 + answers.get(3).path("turnsPlayed").asInt())
        .startsWith(new Replay.Turn(Action.WAIT, "patience"));
    assertThat(replay.origin().assisted()).isTrue();
    assertThat(answers.get(5).at("/outcome/reason").asText()).isEqualTo("disconnected");
  }

  @Test
  void oldEndedGamesAreForgottenAndRunningOnesNever() throws IOException {
    say(
        "{'op':'create','seed':1}\n{'op':'copy','gameId':'game-1'}\n{'op':'abandon','gameId':'game-2'}");
    int last = 2 * Operations.ENDED_GAMES_KEPT + 1;
    for (int game = 3; game <= last; game++) {
      say("{'op':'copy','gameId':'game-1'}\n{'op':'abandon','gameId':'game-" + game + "'}");
    }
    assertThat(say("{'op':'replay','gameId':'game-2'}").get(0).path("status").asInt())
        .isEqualTo(404);
    assertThat(
            say("{'op':'replay','gameId':'game-" + (last - Operations.ENDED_GAMES_KEPT) + "'}")
                .get(0)
                .has("seed"))
        .isTrue();
    assertThat(say("{'op':'observe','gameId':'game-1'}").get(0).has("observation")).isTrue();
  }

  @Test
  void endingGamesMakesRoomInAFullProcess() throws IOException {
    int most = Operations.ENDED_GAMES_KEPT + 10;
    operations = new Operations(Rulesets.builtIn(), ended::add, SharedMemory.NONE, most);
    String copy = "{'op':'copy','gameId':'game-1'}\n";
    say("{'op':'create','seed':1}\n" + copy.repeat(most - 1));
    assertThat(say(copy).get(0).path("status").asInt()).isEqualTo(429);
    for (int game = 2; game <= most; game++) {
      say("{'op':'abandon','gameId':'game-" + game + "'}");
    }
    assertThat(say(copy).get(0).path("gameId").asText()).isEqualTo("game-" + (most + 1));
  }

  @Test
  void aFaultyBinaryRequestStepsNoGame() throws IOException {
    assertThat(new String(frame(0), UTF_8)).contains("before asking");
    JsonNode layout = say("{'op':'batch','size':1}").get(0);
    assertThat(new String(frame(0), UTF_8)).contains("reset first");
    assertThat(new String(frame(Batch.RESET, 7), UTF_8)).contains("8 bytes");
    byte[] first = frame(Batch.RESET, 7, 0, 0, 0, 0, 0, 0, 0);
    assertThat(first).hasSize(5 + layout.path("bytes").asInt());
    assertThat(new String(frame(200), UTF_8)).contains("no action 200");
    assertThat(new String(frame(0, 0), UTF_8)).contains("a byte for each");
    assertThat(frame(Batch.KEEP)).isEqualTo(first);
  }
}

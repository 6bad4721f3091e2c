package dev.undercroft.sessions.models;

import static dev.undercroft.sessions.TestAgent.WAIT;
import static dev.undercroft.testing.ServiceUnderTest.query;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.sessions.TestAgent;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class InputsTest {
  private TestAgent agent;
  private UUID game;

  @BeforeEach
  void startGame() {
    agent = TestAgent.create();
    game = agent.start(Map.of("ruleset", "classic", "seed", 1));
  }

  @Test
  void aMacroIsOneRecordAndIsPlayedOnceHoweverOftenItIsRetried() {
    TestAgent retrying = agent.retrying();
    Map<String, String> explore = Map.of("affordance", "explore");
    JsonNode first = retrying.post(game, "input", explore).expect(200).json();

    assertThat(retrying.post(game, "input", explore).json()).isEqualTo(first);
    assertThat(first.path("turnsPlayed").intValue()).isGreaterThan(1).isEqualTo(agent.turn(game));
    assertThat(query("select 1 from turn_log where game = ?", game)).hasSize(1);
    assertThat(first.path("scene")).isEqualTo(agent.get(game, "scene").json());
    assertThat(first.path("affordances"))
        .isEqualTo(agent.get(game, "affordances").json().path("affordances"));
  }

  @Test
  void aMissCostsNoTurnAndIsNotEchoed() {
    Answer missed =
        input(Map.of("text", "North? No: {\"action\":\"levitate\"}", "format", "prompt"))
            .expect(200);

    assertThat(missed.json().at("/miss/choices")).isNotEmpty();
    assertThat(missed.json().path("scene").asText())
        .startsWith("Nothing was played")
        .contains("Choices:", "Act before");
    assertThat(missed.text()).doesNotContain("levitate");
    assertThat(agent.turn(game)).isZero();
  }

  @Test
  void framesComeWithAChangeForEachTurn() {
    JsonNode answer = input(Map.of("actions", List.of(WAIT, WAIT), "format", "frame")).json();

    assertThat(answer.path("changes"))
        .extracting(change -> change.path("turn").asInt())
        .containsExactly(1, 2);
  }

  @Test
  void faultyRequestsAreNamed() {
    assertThat(input("{}").expect(400).text()).contains("exactly one");
    assertThat(input(Map.of("key", ".", "format", "xml")).expect(400).text()).contains("format");
    assertThat(input(Map.of("key", ".", "expectedTurn", 3)).expect(422).text())
        .contains("NOT_YOUR_TURN");
    assertThat(agent.get(game, "screenshot?scale=9").expect(400).text()).contains("scale");
    assertThat(agent.get(game, "wait?timeout=61").expect(400).text()).contains("timeout");
  }

  @Test
  void anEndedGameHasNoDeadlineAndNoChoices() {
    agent.abandon(game).expect(200);

    input(Map.of("key", ".")).expect(409);
    assertThat(agent.get(game, "scene").json().path("expiresAt").isNull()).isTrue();
    assertThat(agent.get(game, "affordances").text()).isEqualTo("{\"affordances\":[]}");
  }

  @Test
  void aScreenshotIsOfTheCurrentTurnInBothForms() throws IOException {
    byte[] before = agent.get(game, "screenshot").expect(200).bytes();
    input(Map.of("affordance", "explore")).expect(200);
    JsonNode after = agent.get(game, "screenshot?format=base64").json();

    assertThat(after.path("turn").intValue()).isEqualTo(agent.turn(game));
    assertThat(after.path("data").binaryValue())
        .isEqualTo(agent.get(game, "screenshot").bytes())
        .isNotEqualTo(before);
    assertThat(widthOf(agent.get(game, "screenshot?scale=2").bytes()))
        .isEqualTo(2 * widthOf(before));
  }

  @Test
  void longPollsEndWithTheChangeThatTheyWaitFor() {
    String hash = agent.get(game, "scene").json().path("hash").asText();
    assertThat(poll("timeout=0.05&hash=" + hash).join().path("changed").asBoolean(true)).isFalse();
    CompletableFuture<JsonNode> changed = poll("hash=" + hash);
    CompletableFuture<JsonNode> finished = poll("until=finished&hash=" + hash);

    agent.act(game, WAIT).expect(200);
    assertThat(changed.join().path("turn").intValue()).isEqualTo(1);
    assertThat(finished).isNotDone();
    agent.abandon(game).expect(200);
    assertThat(finished.join().at("/outcome/status").asText()).isEqualTo("abandoned");
  }

  private Answer input(Object body) {
    return agent.post(game, "input", body);
  }

  private CompletableFuture<JsonNode> poll(String parameters) {
    return CompletableFuture.supplyAsync(
        () -> agent.get(game, "wait?" + parameters).json(), task -> new Thread(task).start());
  }

  private static int widthOf(byte[] png) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(png)).getWidth();
  }
}

package dev.undercroft.system.models;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.cli.harness.Launcher;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Programs;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("arena")
class ModelRoutesTest {
  private final Arena arena = Arena.shared();
  private final Agent agent = arena.agent("models");
  private final String game = agent.start(Map.of("seed", 1));

  private Answer get(String rest) {
    return agent.http().get(Agent.GAMES + "/" + game + rest);
  }

  private Answer input(Agent sender, Object body) {
    return sender.http().post(Agent.GAMES + "/" + game + "/input", body);
  }

  private Answer fork(Agent sender, String gameId, Object body) {
    return sender.http().post(Agent.GAMES + "/" + gameId + "/fork", body);
  }

  @Test
  void aMacroIsPlayedOnceHoweverOftenItIsRetried() {
    Agent retrying = agent.with("Idempotency-Key", "explore-1");
    JsonNode first = input(retrying, Map.of("affordance", "explore")).expect(200).json();
    assertThat(first.path("turnsPlayed").asInt()).isPositive().isEqualTo(agent.turn(game));
    assertThat(first.at("/scene/hash")).isEqualTo(get("/scene").json().path("hash"));
    assertThat(first.path("affordances")).isEqualTo(get("/affordances").json().path("affordances"));
    assertThat(input(retrying, Map.of("affordance", "explore")).expect(200).json())
        .isEqualTo(first);
    assertThat(first.path("turnsPlayed").asInt()).isEqualTo(agent.turn(game));
  }

  @Test
  void aMissCostsNoTurnAndIsNotEchoed() {
    Answer missed =
        input(
                agent,
                Map.of(
                    "text", "I could go north, but {\"action\":\"levitate\"}", "format", "prompt"))
            .expect(200);
    assertThat(missed.json().at("/miss/choices")).isNotEmpty();
    assertThat(missed.json().path("scene").asText())
        .startsWith("Nothing was played")
        .contains("Choices:", "Act before");
    assertThat(missed.text()).doesNotContain("levitate");
    assertThat(agent.turn(game)).isZero();
  }

  @Test
  void faultyRequestsAreNamedAndAnEndedGameTakesNoInput() {
    assertThat(input(agent, "{}").expect(400).text()).contains("exactly one");
    assertThat(input(agent, Map.of("key", ".", "format", "xml")).expect(400).text())
        .contains("format");
    assertThat(input(agent, Map.of("key", ".", "expectedTurn", 3)).expect(422).text())
        .contains("NOT_YOUR_TURN");
    assertThat(get("/screenshot?scale=9").expect(400).text()).contains("scale");
    assertThat(get("/wait?timeout=61").expect(400).text()).contains("timeout");
    input(arena.agent("stranger"), Map.of("key", ".")).expect(404);
    agent.abandon(game).expect(200);
    assertThat(input(agent, Map.of("key", ".")).expect(409).json().at("/outcome/turns").asInt(-1))
        .isZero();
    assertThat(get("/scene").json().path("expiresAt").isNull()).isTrue();
    assertThat(get("/affordances").json().path("affordances")).isEmpty();
  }

  /** Like every answer in these tests, it is checked against the API document. */
  @Test
  void aSceneCanBeAskedForAsAFrame() {
    JsonNode frame = get("/scene?format=frame").expect(200).json();

    assertThat(frame.path("tiles")).isNotEmpty();
    assertThat(frame.path("expiresAt")).isEqualTo(get("/scene").json().path("expiresAt"));
  }

  @Test
  void aScreenshotIsOfTheCurrentTurn() throws IOException {
    byte[] before = get("/screenshot").expect(200).bytes();
    BufferedImage doubled =
        ImageIO.read(new ByteArrayInputStream(get("/screenshot?scale=2").bytes()));
    assertThat(doubled.getWidth())
        .isEqualTo(2 * ImageIO.read(new ByteArrayInputStream(before)).getWidth());
    input(agent, Map.of("affordance", "explore")).expect(200);
    JsonNode after = get("/screenshot?format=base64").json();
    assertThat(after.path("turn").asInt()).isEqualTo(agent.turn(game));
    assertThat(after.path("data").binaryValue())
        .isEqualTo(get("/screenshot").bytes())
        .isNotEqualTo(before);
  }

  @Test
  void longPollsEndWithTheChangeThatTheyWaitFor() {
    String hash = get("/scene").json().path("hash").asText();
    assertThat(get("/wait?timeout=0.1&hash=" + hash).json().path("changed").asBoolean(true))
        .isFalse();
    ExecutorService threads = Executors.newFixedThreadPool(2);
    var changed = CompletableFuture.supplyAsync(() -> get("/wait?hash=" + hash), threads);
    var finished =
        CompletableFuture.supplyAsync(() -> get("/wait?until=finished&hash=" + hash), threads);
    threads.shutdown();
    agent.act(game, Agent.WAIT).expect(200);
    assertThat(changed.join().json().path("turn").asInt()).isEqualTo(1);
    assertThat(finished).isNotDone();
    agent.abandon(game).expect(200);
    assertThat(finished.join().json().at("/outcome/status").asText()).isEqualTo("abandoned");
  }

  @Test
  void aForkGoesOnFromItsTurnUnlessThatWouldTellASecret() {
    JsonNode afterOne = agent.act(game, Agent.WAIT).json().path("observation");
    input(agent, Map.of("affordance", "explore")).expect(200);
    assertThat(fork(agent, game, Map.of("turn", 1)).expect(201).json().path("observation"))
        .isEqualTo(afterOne);
    fork(agent, game, Map.of("turn", 99_999)).expect(400);
    String secret = agent.start();
    Agent stranger = arena.agent("stranger");
    fork(agent, secret, "{}").expect(409);
    fork(stranger, game, "{}").expect(409);
    agent.abandon(secret).expect(200);
    fork(stranger, secret, "{}").expect(201);
  }

  @Test
  void theGuideNeedsNoKeyAndListsTheTeachingLevels() {
    JsonNode levels =
        arena.http().get("/api/agent/metadata?ruleset=depths").expect(200).json().path("levels");
    assertThat(levels).hasSize(12);
    assertThat(arena.http().get("/llms.txt").expect(200).text())
        .contains(levels.findValuesAsText("name"))
        .contains("/mcp");
  }

  @Test
  void aHeadlessGameMatchesTheServersTurnForTurnAndWritesTheSameReplay() throws IOException {
    List<JsonNode> served = new ArrayList<>();
    StringBuilder script = new StringBuilder("{\"op\":\"create\",\"seed\":1}\n");
    String choice = "explore";
    for (int call = 0; call < 25; call++) {
      ObjectNode body =
          JsonNodeFactory.instance
              .objectNode()
              .put("affordance", choice)
              .put("reasoning", "call " + call);
      JsonNode answer = input(agent, body).expect(200).json();
      ((ObjectNode) answer.path("scene")).remove("expiresAt");
      served.add(answer);
      script.append(body.put("op", "step").put("gameId", "game-1")).append('\n');
      choice = answer.at("/affordances/0/id").asText();
    }
    input(agent, Map.of("text", "hmm")).expect(200);
    script.append("{\"op\":\"step\",\"gameId\":\"game-1\",\"text\":\"hmm\"}\n");
    agent.abandon(game).expect(200);
    script.append(
        "{\"op\":\"abandon\",\"gameId\":\"game-1\"}\n{\"op\":\"replay\",\"gameId\":\"game-1\"}\n");

    String output =
        Programs.run(
            "headless",
            new Launcher(arena.home(), Map.of("UNDERCROFT_NO_BUILD", "1")).command("headless"),
            script.toString());
    List<JsonNode> local =
        new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(output).readAll();
    assertThat(local.subList(1, 1 + served.size())).isEqualTo(served);
    Arena.eventually(
        () -> {
          ObjectNode replay =
              (ObjectNode) arena.http().get("/api/games/" + game + "/replay").expect(200).json();
          assertThat(replay.path("assisted").asBoolean()).isTrue();
          assertThat(replay.<ObjectNode>without(List.of("gameId", "agent")))
              .isEqualTo(
                  ((ObjectNode) local.get(local.size() - 1)).without(List.of("gameId", "agent")));
        });
  }
}

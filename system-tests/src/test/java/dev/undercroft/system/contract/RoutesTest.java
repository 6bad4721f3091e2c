package dev.undercroft.system.contract;

import static dev.undercroft.system.Agent.GAMES;
import static dev.undercroft.system.Agent.WAIT;
import static dev.undercroft.system.contract.Shapes.hasOnly;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The six routes, as existing clients call them. */
@Tag("arena")
class RoutesTest {
  private final Arena arena = Arena.shared();
  private final Agent agent = arena.agent("routes");

  @Test
  void healthNeedsNoKeyAndIgnoresAWrongOne() {
    for (Http http : List.of(arena.http(), arena.http().bearer("wrong"), agent.http())) {
      JsonNode health = http.get("/api/agent/health").expect(200).json();
      assertThat(health.path("status").textValue()).isEqualTo("ok");
      assertThat(health.path("timestamp").textValue()).matches(Shapes.TIME);
    }
  }

  @Test
  void aGameIsCreatedReadPlayedAndAbandoned() {
    assertThat(agent.key()).matches("cra_[0-9a-f]{64}");
    JsonNode created = agent.create("{}").expect(201).json();
    String id = created.path("gameId").textValue();
    Shapes.isObservation(created.path("observation"));
    assertThat(created.path("spectatorUrl").textValue()).isEqualTo(arena.url() + "/spectate/" + id);
    assertThat(agent.state(id).path("observation")).isEqualTo(created.path("observation"));

    JsonNode played = agent.act(id, WAIT).expect(200).json();
    assertThat(played.path("outcome")).hasToString("{\"status\":\"in_progress\"}");
    assertThat(played.at("/observation/turn").intValue()).isEqualTo(1);
    assertThat(agent.state(id)).isEqualTo(played);

    assertThat(agent.abandon(id).expect(200).text())
        .isEqualTo("{\"gameId\":\"" + id + "\",\"status\":\"abandoned\",\"floor\":1,\"turns\":1}");
    assertThat(agent.state(id).path("outcome"))
        .hasToString(
            "{\"status\":\"abandoned\",\"reason\":\"disconnected\",\"floor\":1,\"turns\":1}");
  }

  @Test
  void theListIsNewestFirstPagedAndFiltered() {
    String model = "some lab/model-1.5:free";
    String older = agent.start(Map.of("modelId", model, "unknown", 1));
    agent.act(older, WAIT).expect(200);
    agent.abandon(older).expect(200);
    String newer = agent.start();

    JsonNode page = list("");
    assertThat(page.findValuesAsText("gameId")).containsExactly(newer, older);
    hasOnly(
        page.at("/games/0"),
        "gameId",
        "status",
        "floorReached",
        "totalTurns",
        "startedAt",
        "spectatorUrl");
    JsonNode ended = page.at("/games/1");
    assertThat(ended.path("modelId").textValue()).isEqualTo(model);
    assertThat(ended.path("totalTurns").intValue()).isEqualTo(1);
    assertThat(ended.path("finishedAt").textValue()).matches(Shapes.TIME);
    assertThat(list("?limit=1").path("hasMore").booleanValue()).isTrue();
    assertThat(list("?limit=1&offset=1").path("hasMore").booleanValue()).isFalse();
    assertThat(list("?limit=1&offset=1").findValuesAsText("gameId")).containsExactly(older);
    assertThat(list("?status=in_progress").findValuesAsText("gameId")).containsExactly(newer);
    assertThat(list("?status=GameStatus.ABANDONED").findValuesAsText("gameId"))
        .containsExactly(older);
    assertThat(list("?status=GameStatus.COMPLETED").path("games")).isEmpty();
    agent.abandon(newer).expect(200);
  }

  @Test
  void aSeedIsTheSameAsANumberAndAsText() {
    JsonNode number = agent.create("{\"seed\":7}").expect(201).json().path("observation");
    JsonNode text =
        agent
            .create("{\"seed\":\"7\",\"ruleset\":\"classic@1\"}")
            .expect(201)
            .json()
            .path("observation");
    JsonNode other = agent.create("{\"seed\":8}").expect(201).json().path("observation");
    assertThat(number).isEqualTo(text).isNotEqualTo(other);
  }

  @Test
  void anActionThatFailsInTheWorldSpendsItsTurnAndSaysWhy() {
    String id = agent.start(Map.of("seed", 1));
    List<String> futile =
        List.of(
            "{\"action\":\"attack\",\"direction\":\"north\"}",
            "{\"action\":\"ranged_attack\",\"direction\":\"east\",\"distance\":999}",
            "{\"action\":\"use\",\"itemType\":\"No Such_Thing\"}",
            "{\"action\":\"drop\",\"itemType\":\"no-such-thing\"}",
            "{\"action\":\"equip\",\"itemType\":\"no-such-thing\",\"extra\":[1]}",
            "{\"action\":\"pickup\"}",
            "{\"action\":\"enter_portal\"}");
    int turn = 0;
    for (String action : futile) {
      JsonNode observation = agent.act(id, action).expect(200).json().path("observation");
      assertThat(observation.path("turn").intValue()).as(action).isEqualTo(++turn);
      assertThat(observation.path("messages")).as(action).isNotEmpty();
    }
  }

  @Test
  void longReasoningIsCutAndAnyCharacterIsTaken() {
    String id = agent.start();
    agent.act(id, Map.of("action", "wait", "reasoning", "x".repeat(100_000))).expect(200);
    agent.act(id, "{\"action\":\"wait\",\"reasoning\":\"\\u0000 \\ud800 '; --\"}").expect(200);
    assertThat(
            arena.sql(
                "sessions",
                "select length(reasoning) from turn_log where game = ?::uuid and sequence = 1",
                id))
        .containsExactly(Map.of("length", 8000));
  }

  @Test
  void noRouteRedirects() {
    for (String path : List.of(GAMES + "/", "/api/agent", "/api/agent/", "/api/agent/health/")) {
      Answer answer = agent.http().get(path);
      assertThat(answer.status()).as(path).isIn(200, 404);
      assertThat(answer.json().isObject()).isTrue();
    }
  }

  private JsonNode list(String query) {
    return agent.http().get(GAMES + query).expect(200).json();
  }
}

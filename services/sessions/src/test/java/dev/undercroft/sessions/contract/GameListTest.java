package dev.undercroft.sessions.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.sessions.TestAgent;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class GameListTest {
  private TestAgent agent;

  @BeforeEach
  void createAgent() {
    agent = TestAgent.create();
  }

  @Test
  void theListIsNewestFirstPagedAndFiltered() {
    UUID older = agent.start();
    agent.abandon(older).expect(200);
    UUID newer = agent.start();

    assertThat(listed("")).containsExactly(newer, older);
    assertThat(listed("?limit=1&offset=1")).containsExactly(older);
    assertThat(agent.list("?limit=1").path("hasMore").booleanValue()).isTrue();
    assertThat(agent.list("?limit=2").path("hasMore").booleanValue()).isFalse();
    assertThat(listed("?status=in_progress")).containsExactly(newer);
    assertThat(listed("?status=GameStatus.ABANDONED")).containsExactly(older);
    assertThat(listed("?status=completed")).isEmpty();
  }

  @Test
  void aSummaryHasOnlyTheFieldsThatApply() {
    UUID game = agent.start(Map.of("level", "#####\n#@$.#\n#####", "modelId", " "));
    assertThat(agent.list("").at("/games/0").fieldNames())
        .toIterable()
        .containsExactly(
            "gameId", "status", "floorReached", "totalTurns", "startedAt", "spectatorUrl");

    agent.act(game, Map.of("action", "move", "direction", "east")).expect(200);
    JsonNode won = agent.list("?status=completed").at("/games/0");
    assertThat(won.path("result").textValue()).isEqualTo("victory");
    assertThat(won.path("totalTurns").intValue()).isEqualTo(1);
    assertThat(won.path("finishedAt").textValue()).matches("[-\\d]{10}T[:\\d]{8}(\\.\\d{3})?Z");
  }

  @Test
  void theGatewayIsToldWhichGamesAreStillOpen() {
    UUID open = agent.start();
    UUID ended = agent.start();
    long before = internal("stats").path("openGames").longValue();
    agent.abandon(ended).expect(200);

    assertThat(internal("open-games?ids=" + open + "," + ended + "," + UUID.randomUUID()))
        .hasToString("{\"open\":[\"" + open + "\"]}");
    assertThat(internal("open-games")).hasToString("{\"open\":[]}");
    assertThat(internal("stats").path("openGames").longValue()).isEqualTo(before - 1);
  }

  private List<UUID> listed(String filter) {
    return agent.list(filter).findValuesAsText("gameId").stream().map(UUID::fromString).toList();
  }

  private static JsonNode internal(String route) {
    return ServiceUnderTest.http().get("/internal/" + route).expect(200).json();
  }
}

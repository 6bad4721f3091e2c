package dev.undercroft.sessions.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.engine.Track;
import dev.undercroft.events.GameEvent;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.Topic;
import dev.undercroft.sessions.TestAgent;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class TracksTest {
  @Inject Topics topics;

  @Test
  void aGameTakesTheTrackOfItsCreateElseOfItsKeyElseGuided() {
    TestAgent plain = TestAgent.onTrack("plain");
    TestAgent ordinary = TestAgent.create();

    assertThat(trackInTheResult(plain, plain.start("{\"track\":\"bare\"}"))).isEqualTo(Track.BARE);
    assertThat(trackInTheResult(plain, plain.start())).isEqualTo(Track.PLAIN);
    assertThat(trackInTheResult(ordinary, ordinary.start())).isEqualTo(Track.GUIDED);
  }

  @Test
  void aForkKeepsItsParentsTrackWhateverItsKeySays() {
    TestAgent agent = TestAgent.onTrack("guided");
    UUID parent = agent.start(Map.of("seed", 1, "track", "bare"));

    UUID fork = TestAgent.gameIdOf(agent.fork(parent, Map.of("track", "guided")));

    assertThat(trackInTheResult(agent, fork)).isEqualTo(Track.BARE);
  }

  @Test
  void onBareNoRouteOffersOrPlaysAMacroEvenAfterRecovery() {
    TestAgent agent = TestAgent.onTrack("bare");
    UUID started = agent.start();
    List<Map<String, Object>> macros =
        List.of(
            Map.of("affordance", "explore"),
            Map.of("label", "explore"),
            Map.of("text", "{\"action\": \"explore\"}"));

    for (UUID game : List.of(started, TestAgent.copyInTheDatabase(started))) {
      assertThat(agent.get(game, "affordances").json().findValuesAsText("macro"))
          .containsOnly("false");
      assertThat(agent.get(game, "scene?format=prompt").text()).doesNotContain("explore");
      for (Map<String, Object> macro : macros) {
        JsonNode answer = agent.post(game, "input", macro).expect(200).json();
        assertThat(answer.path("stop").asText()).isEqualTo("miss");
        assertThat(answer.findValuesAsText("macro")).containsOnly("false");
      }
      assertThat(agent.turn(game)).isZero();
    }
  }

  @Test
  void theMetadataIsThatOfTheTrackAskedFor() {
    String route = "/api/agent/metadata?track=";
    JsonNode bare = ServiceUnderTest.http().get(route + "bare").expect(200).json();

    assertThat(bare.path("track").asText()).isEqualTo("bare");
    assertThat(bare.path("guide"))
        .isNotEqualTo(ServiceUnderTest.http().get(route).expect(200).json().path("guide"));
    assertThat(ServiceUnderTest.http().get(route + "easy").expect(400).text())
        .contains("guided, plain, bare");
  }

  private Track trackInTheResult(TestAgent agent, UUID game) {
    agent.abandon(game).expect(200);
    List<GameEvent> results =
        await().until(() -> TestAgent.eventsOf(game, topics, Topic.RESULTS), all -> !all.isEmpty());
    return ((GameFinished) results.get(0)).header().track();
  }
}

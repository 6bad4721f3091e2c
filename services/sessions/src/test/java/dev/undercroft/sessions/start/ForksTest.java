package dev.undercroft.sessions.start;

import static dev.undercroft.sessions.TestAgent.WAIT;
import static dev.undercroft.testing.ServiceUnderTest.query;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.sessions.TestAgent;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class ForksTest {
  private TestAgent agent;

  @BeforeEach
  void createAgent() {
    agent = TestAgent.create();
  }

  @Test
  void aForkGoesOnFromItsTurnAndLeavesItsParentAlone() {
    UUID parent = agent.start();
    JsonNode afterOne = agent.act(parent, Map.of("action", "move", "direction", "east")).json();
    agent.act(parent, WAIT).expect(200);

    TestAgent retrying = agent.retrying();
    Answer forked = retrying.fork(parent, Map.of("turn", 1));
    UUID fork = TestAgent.gameIdOf(forked);
    assertThat(forked.json().path("observation")).isEqualTo(afterOne.path("observation"));
    assertThat(agent.act(fork, WAIT).json()).isEqualTo(agent.state(parent));
    agent.act(fork, WAIT).expect(200);

    assertThat(agent.turn(parent)).isEqualTo(2);
    assertThat(retrying.fork(parent, Map.of("turn", 1)).text()).isEqualTo(forked.text());
  }

  @Test
  void aTurnThatTheGameLacksIsRefused() {
    UUID parent = agent.start();
    for (Object turn : List.of(1, -1, "0")) {
      assertThat(agent.fork(parent, Map.of("turn", turn)).expect(400).json().at("/details/turn"))
          .hasSize(1);
    }
    agent.fork(UUID.randomUUID(), "").expect(404);
  }

  @Test
  void theTurnThatEndedAGameCannotBeForkedFrom() {
    UUID capped = agent.start();
    agent.post(capped, "input", Map.of("actions", Collections.nCopies(20, WAIT))).expect(200);
    UUID won = agent.start(Map.of("level", "####\n#@>#\n####"));
    agent.post(won, "input", Map.of("affordance", "move:east"));
    agent.act(won, Map.of("action", "enter_portal"));

    assertThat(agent.turn(TestAgent.gameIdOf(agent.fork(capped, "")))).isEqualTo(19);
    assertThat(agent.turn(TestAgent.gameIdOf(agent.fork(won, "")))).isEqualTo(agent.turn(won) - 1);
  }

  @Test
  void aRunningGameIsForkedOnlyByItsOwnerAndOnlyOnAKnownSeed() {
    TestAgent stranger = TestAgent.create();
    UUID secret = agent.start("{}");
    agent.fork(secret, "").expect(409);
    stranger.fork(agent.start(), "").expect(409);

    agent.abandon(secret).expect(200);
    UUID fork = TestAgent.gameIdOf(stranger.fork(secret, ""));
    assertThat(query("select ranked from game where id = ?", fork))
        .containsExactly(Map.of("ranked", false));
  }
}

package dev.undercroft.sessions.play;

import static dev.undercroft.sessions.TestAgent.WAIT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.sessions.TestAgent;
import dev.undercroft.sessions.turnlog.GroupCommit;
import dev.undercroft.sessions.turnlog.TestRecords;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Games that this copy does not hold in memory, or that another copy has moved on. */
@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class RecoveryTest {
  @Inject GroupCommit commits;
  private TestAgent agent;

  @BeforeEach
  void createAgent() {
    agent = TestAgent.create();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"seed":1}
          {"seed":1,"ruleset":"depths"}
          {"level":"one-boulder"}
          """)
  void aGameGoesOnFromItsLogAsFromMemory(String options) {
    UUID game = agent.start(options);
    TestAgent retrying = agent.retrying();
    String first = retrying.act(game, Map.of("action", "move", "direction", "south")).text();
    agent.post(game, "input", Map.of("actions", List.of(WAIT, WAIT))).expect(200);

    UUID recovered = TestAgent.copyInTheDatabase(game);
    assertThat(agent.state(recovered)).isEqualTo(agent.state(game));
    assertThat(retrying.act(recovered, Map.of("action", "move", "direction", "south")).text())
        .isEqualTo(first);
    assertThat(agent.act(recovered, WAIT).expect(200).text())
        .isEqualTo(agent.act(game, WAIT).text());
  }

  @Test
  void anActionFollowsTheTurnThatAnotherCopyStoredFirst() {
    UUID game = agent.start();
    waitAtAnotherCopy(game, 1);

    assertThat(agent.act(game, WAIT).json().at("/observation/turn").intValue()).isEqualTo(2);
  }

  @Test
  void staleMemoryNeitherRefusesNorShowsAnOldTurn() {
    UUID game = agent.start();
    waitAtAnotherCopy(game, 1);
    agent.act(game, Map.of("action", "wait", "expectedTurn", 1)).expect(200);

    waitAtAnotherCopy(game, 3);
    assertThat(agent.turn(game)).isEqualTo(3);
  }

  private void waitAtAnotherCopy(UUID game, int turn) {
    assertThat(commits.append(TestRecords.waiting(game, turn)).await().indefinitely()).isTrue();
  }
}

package dev.undercroft.sessions.start;

import static dev.undercroft.sessions.TestAgent.WAIT;
import static dev.undercroft.sessions.TestAgent.gameIdOf;
import static dev.undercroft.testing.ServiceUnderTest.query;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.system.Answer;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.sessions.TestAgent;
import dev.undercroft.sessions.contests.TestContest;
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
class ReplacementsTest {
  private static final String TWO_LEVELS =
      "; One\n#####\n#@$.#\n#####\n\n; Two\n#####\n#.$@#\n#####";

  private TestAgent agent;

  @BeforeEach
  void createAgent() {
    agent = TestAgent.create();
  }

  @Test
  void aReplacementGoesBackToItsTurnAndEndsTheGameThatItReplacesOnce() {
    UUID parent = agent.start(Map.of("ranked", false));
    agent.act(parent, WAIT).expect(200);
    agent.act(parent, WAIT).expect(200);

    TestAgent retrying = agent.retrying();
    Answer answer = retrying.replace(parent, Map.of("turn", 1));

    UUID replacement = gameIdOf(answer);
    assertThat(agent.turn(replacement)).isEqualTo(1);
    assertThat(statusOf(parent)).isEqualTo("abandoned");
    assertThat(answer.header(GatewayHeaders.ENDED)).contains(parent.toString());
    assertThat(query("select ranked, replaces from game where id = ?", replacement))
        .containsExactly(Map.of("ranked", false, "replaces", parent));
    assertThat(retrying.replace(parent, Map.of("turn", 1)).text()).isEqualTo(answer.text());
  }

  @Test
  void aLevelIsFollowedByAnotherOfItsFileOrOfAnyFile() {
    UUID first = agent.start(Map.of("level", TWO_LEVELS));

    Answer second = agent.replace(first, Map.of("levelIndex", 2));
    Answer third = agent.replace(gameIdOf(second), Map.of("level", "####\n#>@#\n####"));

    assertThat(second.json().at("/observation/player/position")).hasToString("[3,1]");
    assertThat(third.expect(201).json().at("/observation/player/position")).hasToString("[2,1]");
    assertThat(statusOf(gameIdOf(second))).isEqualTo("abandoned");
  }

  @Test
  void aRefusedReplacementLeavesTheGameRunning() {
    UUID game = agent.start(Map.of("level", TWO_LEVELS));
    for (Object body :
        List.of(
            Map.of("turn", 1),
            Map.of("levelIndex", 3),
            Map.of("level", "#@#"),
            Map.of("turn", 0, "levelIndex", 2),
            Map.of("ruleset", "classic"))) {
      agent.replace(game, body).expect(400);
    }
    TestAgent.create().replace(game, "").expect(404);

    assertThat(statusOf(game)).isEqualTo("in_progress");
  }

  @Test
  void aGeneratedDungeonOrATrialGivesNoLevel() {
    for (UUID game : List.of(agent.start(), agent.start(Map.of("trial", "levers")))) {
      agent.replace(game, Map.of("levelIndex", 2)).expect(409);
      agent.replace(game, Map.of("level", TWO_LEVELS)).expect(409);
    }
  }

  @Test
  void noRankedGameExamOrContestIsReplacedRunningOrEnded() {
    agent = TestContest.entrant("replacer");
    String exam =
        agent.createExam(Map.of("modelId", "m")).expect(201).json().path("examId").asText();
    UUID trial = gameIdOf(agent.http().post("/api/agent/exams/" + exam + "/next", ""));
    UUID entry = gameIdOf(agent.createGame(Map.of("contest", TestContest.create("games", 1).id())));

    for (UUID game : List.of(agent.start("{}"), trial, entry)) {
      agent.replace(game, "").expect(409);
      agent.abandon(game).expect(200);
      agent.replace(game, "").expect(409);
    }
  }

  private String statusOf(UUID game) {
    return agent.state(game).at("/outcome/status").asText();
  }
}

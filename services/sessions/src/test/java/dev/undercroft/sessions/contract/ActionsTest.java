package dev.undercroft.sessions.contract;

import static dev.undercroft.sessions.TestAgent.WAIT;
import static dev.undercroft.sessions.TestAgent.atOnce;
import static dev.undercroft.testing.ServiceUnderTest.query;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.sessions.TestAgent;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.views.wire.ActionJson;
import dev.undercroft.views.wire.ObservationJson;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class ActionsTest {
  private TestAgent agent;

  @BeforeEach
  void createAgent() {
    agent = TestAgent.create();
  }

  @Test
  void everyAnswerIsWhatTheRulesGiveOffline() {
    Ruleset classic = Rulesets.builtIn().named("classic");
    Game offline =
        Game.start(classic, Dungeons.make(classic, DungeonSource.generated(classic.ref(), "5")));
    UUID game = agent.start(Map.of("ruleset", "classic", "seed", 5));

    for (Direction direction : Direction.ALL) {
      Action move = new Action.Move(direction);
      offline.play(move);
      assertThat(agent.act(game, ActionJson.write(move)).expect(200).bytes())
          .isEqualTo(ObservationJson.answer(offline.knowledge()));
    }
  }

  @Test
  void aTurnIsInTheLogWhenItIsAnsweredWithItsReasoningCut() {
    UUID game = agent.start();
    agent.act(game, Map.of("action", "wait", "reasoning", "\0" + "x".repeat(100_000))).expect(200);

    assertThat(query("select turn, length(reasoning) from turn_log where game = ?", game))
        .containsExactly(Map.of("turn", 1, "length", 8000));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"action":                                                 | 400 | body
          {"action":"fly"}                                           | 400 | action
          {"action":"move","direction":"up"}                         | 400 | direction
          {"action":"wait","expectedTurn":3}                         | 422 | NOT_YOUR_TURN
          {"action":"ranged_attack","direction":"east","distance":2} | 422 | INVALID_ACTION
          """)
  void aRefusalNamesItsCauseAndCostsNoTurn(String body, int status, String cause) {
    UUID game = agent.start();

    assertThat(agent.act(game, body).expect(status).text()).contains('"' + cause + '"');
    assertThat(agent.turn(game)).isZero();
  }

  @Test
  void anotherAgentsGameLooksLikeNoGame() {
    UUID theirs = TestAgent.create().start();

    assertThat(agent.act(theirs, WAIT).expect(404).text())
        .isEqualTo(agent.act(UUID.randomUUID(), WAIT).expect(404).text());
    agent.abandon(theirs).expect(404);
    agent.get(theirs, "scene").expect(404);
  }

  @Test
  void actionsSentAtOnceArePlayedOneAfterTheOther() {
    UUID game = agent.start();

    assertThat(atOnce(8, n -> agent.act(game, WAIT).json().at("/observation/turn").intValue()))
        .containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6, 7, 8);
  }

  @Test
  void ofSeveralActionsForOneTurnOneIsPlayed() {
    UUID game = agent.start();

    assertThat(
            atOnce(3, n -> agent.act(game, Map.of("action", "wait", "expectedTurn", 0)).status()))
        .containsExactlyInAnyOrder(200, 422, 422);
  }

  @Test
  void aRepeatGetsTheFirstAnswerEvenAfterTheGameHasEnded() {
    UUID game = agent.start();
    TestAgent acting = agent.retrying();
    TestAgent leaving = agent.retrying();
    List<String> acted = atOnce(4, n -> acting.act(game, WAIT).expect(200).text());
    agent.act(game, WAIT).expect(200);
    String left = leaving.abandon(game).expect(200).text();

    assertThat(acted).containsOnly(acting.act(game, WAIT).text());
    assertThat(leaving.abandon(game).text()).isEqualTo(left);
    assertThat(acting.act(game, Map.of("action", "pickup")).expect(400).text())
        .contains("Idempotency-Key");
    assertThat(agent.turn(game)).isEqualTo(2);
  }
}

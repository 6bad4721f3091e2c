package dev.undercroft.sessions.play;

import static dev.undercroft.sessions.TestAgent.WAIT;
import static dev.undercroft.sessions.TestAgent.atOnce;
import static dev.undercroft.testing.ServiceUnderTest.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.undercroft.cli.system.Answer;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.sessions.TestAgent;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class EndingsTest {
  private TestAgent agent;

  @BeforeEach
  void createAgent() {
    agent = TestAgent.create();
  }

  @Test
  void theLastTurnIsAnOrdinaryAnswerThatFreesTheSlot() {
    UUID game = agent.start(Map.of("level", "#####\n#@$.#\n#####"));
    assertThat(agent.act(game, WAIT).header(GatewayHeaders.ENDED)).isEmpty();

    assertEnded(
        game,
        agent.act(game, Map.of("action", "move", "direction", "east")),
        "{'status':'completed','result':'victory','floor':1,'turns':2}");
  }

  @Test
  void theTurnCapIsATimeOut() {
    UUID game = agent.start();

    assertEnded(
        game,
        agent.post(game, "input", Map.of("actions", Collections.nCopies(30, WAIT))),
        "{'status':'abandoned','reason':'timeout','floor':1,'turns':20}");
  }

  @Test
  void anAdminEndsAnyGame() {
    UUID game = agent.start();

    assertEnded(
        game,
        ServiceUnderTest.http().post("/api/admin/sessions/games/" + game + "/end", ""),
        "{'status':'abandoned','reason':'disconnected','floor':1,'turns':0}");
  }

  @Test
  void anActionThatRacesAnAbandonIsEitherCountedOrRefused() {
    for (int round = 0; round < 5; round++) {
      UUID game = agent.start();
      List<Answer> answers = atOnce(2, n -> n == 0 ? agent.act(game, WAIT) : agent.abandon(game));
      int turns = answers.get(0).status() == 409 ? 0 : 1;

      assertThat(answers.get(1).expect(200).text())
          .isEqualTo(
              json(
                  "{'gameId':'%s','status':'abandoned','floor':1,'turns':%d}"
                      .formatted(game, turns)));
      assertThat(agent.turn(game)).isEqualTo(turns);
    }
  }

  @Test
  void anIdleGameTimesOutAndOneWithTimeLeftDoesNot() {
    sendHeartbeat();
    TestAgent hasty = TestAgent.withKey(false, 1);
    UUID patient = agent.start();
    UUID idle = hasty.start();

    await()
        .untilAsserted(
            () -> {
              sendHeartbeat();
              assertThat(hasty.state(idle).at("/outcome/reason").asText()).isEqualTo("timeout");
            });
    agent.act(patient, WAIT).expect(200);
  }

  @Test
  void downtimeIsAddedToTheDeadlineOnce() {
    sendHeartbeat();
    UUID game = agent.start();
    Instant before = deadlineInTheScene(game);
    query("update heartbeat set at = now() - interval '1 hour'");
    sendHeartbeat();
    sendHeartbeat();

    assertThat(
            query(
                "select extract(epoch from expiry_check_at - started_at)::int / 60 as minutes"
                    + " from game where id = ?",
                game))
        .containsExactly(Map.of("minutes", 15 + 60));
    assertThat(Duration.between(before, deadlineInTheScene(game)).toMinutes()).isEqualTo(60);
  }

  private Instant deadlineInTheScene(UUID game) {
    return Instant.parse(agent.get(game, "scene").json().path("expiresAt").asText());
  }

  /** The answer and every later one tell the outcome, and tell the gateway to free the slot. */
  private void assertEnded(UUID game, Answer last, String outcome) {
    assertThat(
            List.of(
                last.expect(200),
                agent.act(game, WAIT).expect(409),
                agent.abandon(game).expect(409)))
        .allSatisfy(
            answer -> {
              assertThat(answer.json().path("outcome")).hasToString(json(outcome));
              assertThat(answer.header(GatewayHeaders.ENDED)).isEqualTo(game.toString());
            });
  }

  private static void sendHeartbeat() {
    ServiceUnderTest.http().put("/internal/pulse", "").expect(204);
  }

  private static String json(String withSingleQuotes) {
    return withSingleQuotes.replace('\'', '"');
  }
}

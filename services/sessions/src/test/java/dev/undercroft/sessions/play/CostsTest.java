package dev.undercroft.sessions.play;

import static dev.undercroft.sessions.TestAgent.WAIT;
import static dev.undercroft.testing.ServiceUnderTest.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.undercroft.cli.system.Answer;
import dev.undercroft.engine.Action;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.sessions.TestAgent;
import dev.undercroft.sessions.TestLevels;
import dev.undercroft.sessions.turnlog.RequestId;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What requests are charged, and what is refused before it costs anything. */
@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class CostsTest {
  private static final Map<String, String> HEAVY = Map.of("level", TestLevels.crowded(5));

  @Inject LiveGames games;
  private TestAgent agent;

  @BeforeEach
  void createAgent() {
    agent = TestAgent.create();
  }

  @Test
  void anOrdinaryTurnIsFreeAndAHeavyOneIsCharged() {
    Answer ordinary = agent.act(agent.start(), WAIT).expect(200);
    Answer created = agent.createGame(HEAVY);
    Answer heavy = agent.act(TestAgent.gameIdOf(created), WAIT).expect(200);

    assertThat(cpuOf(ordinary) + storedBy(ordinary)).isZero();
    assertThat(cpuOf(heavy)).isPositive();
    assertThat(storedBy(created)).isGreaterThan(HEAVY.get("level").length());
  }

  @Test
  void readingALongBodyIsChargedEvenIfItIsRefused() {
    UUID game = agent.start();
    Object noise = Map.of("noise", Collections.nCopies(100_000, 0));

    assertThat(cpuOf(agent.post(game, "action", noise).expect(400))).isPositive();
    assertThat(cpuOf(agent.post(game, "input", noise).expect(400))).isPositive();
    assertThat(cpuOf(agent.post(game, "input", Map.of()).expect(400))).isZero();
  }

  @Test
  void textIsChargedInBytesAndOnlyOnce() {
    UUID game = agent.start();
    TestAgent retrying = agent.retrying();
    Map<String, String> wordy = Map.of("action", "wait", "reasoning", "語".repeat(8000));

    assertThat(storedBy(retrying.act(game, wordy).expect(200))).isEqualTo(24_001);
    assertThat(storedBy(retrying.act(game, wordy).expect(200))).isZero();
  }

  @Test
  void pastItsBudgetTextIsCutAndMarkedAndTheWholeOfItStillPlays() {
    UUID game = agent.start();
    TestAgent spent = agent.withHeader(GatewayHeaders.CUT_TEXT, "storage");
    String reply = "<think>" + "x".repeat(5000) + "</think>{\"action\": \"wait\"}";

    spent.post(game, "input", Map.of("text", reply, "reasoning", "y".repeat(101))).expect(200);
    spent.act(game, Map.of("action", "wait", "reasoning", "short")).expect(200);

    assertThat(agent.turn(game)).isEqualTo(2);
    assertThat(query("select reasoning from turn_log where game = ? order by sequence", game))
        .extracting(row -> row.get("reasoning"))
        .containsExactly("y".repeat(100) + " [cut: the storage budget is spent]", "short");
    assertThat(
            query(
                "select call::json ->> 'text' as text, call::json ->> 'cut' as cut"
                    + " from turn_log where game = ? and sequence = 1",
                game))
        .containsExactly(Map.of("text", reply.substring(0, 100), "cut", "true"));
  }

  @Test
  void itemNamesCountTwiceAndPastTheBudgetLongOnesPlayNothing() {
    UUID game = agent.start();
    Map<String, String> drop = Map.of("action", "drop", "itemType", "語".repeat(100));
    TestAgent spent = agent.withHeader(GatewayHeaders.CUT_TEXT, "storage");

    assertThat(storedBy(agent.act(game, drop).expect(200))).isEqualTo(1 + 2 * 302);
    Answer refused = spent.post(game, "input", Map.of("actions", Collections.nCopies(15, drop)));
    spent.act(game, drop).expect(200);

    assertThat(refused.expect(413).json().path("budget").asText()).isEqualTo("storage");
    assertThat(agent.turn(game)).isEqualTo(2);
  }

  @Test
  void refusalsComeBeforeAnyTurnIsPlayedAgain() {
    UUID game = agent.start(HEAVY);
    agent.abandon(game).expect(200);
    UUID unplayable = TestAgent.copyInTheDatabase(game);
    // Reading these actions would fail in another way.
    query("update turn_log set actions = '\\xffff', turn = 2 where game = ?", unplayable);

    TestAgent.create().get(unplayable, "scene").expect(404);
    assertThat(agent.fork(unplayable, Map.of("turn", 99_999)).expect(400).text())
        .contains("from 0 to 2");
    assertThat(agent.get(unplayable, "scene").status()).isNotIn(200, 404);
  }

  @Test
  void turnsThatRunOutOfTimeAreNotKept() {
    UUID game = agent.start(HEAVY);
    Access access = Access.byArena(game, RequestCost.inBackground("test", Duration.ofMinutes(1)));
    Command<UUID> tooSlow =
        live -> {
          live.game().play(Action.WAIT);
          throw ApiError.unavailable("out of time");
        };

    assertThatThrownBy(() -> games.play(access, RequestId.unique(), tooSlow).await().indefinitely())
        .hasMessage("out of time");

    assertThat(agent.turn(game)).isZero();
  }

  @Test
  void aRebuildThatRunsOutOfTimeGoesOnWithTheNextRequest() {
    UUID game = agent.start(HEAVY);
    agent.post(game, "input", Map.of("actions", Collections.nCopies(1500, WAIT))).expect(200);
    UUID stored = TestAgent.copyInTheDatabase(game);

    // Each try has time for about one slice, so starting afresh would never finish.
    await()
        .ignoreExceptionsInstanceOf(ApiError.class)
        .until(
            () -> {
              var brief = RequestCost.inBackground("test", Duration.ofMillis(40));
              Access access = Access.byArena(stored, brief);
              return games.read(access, live -> live.game().turn()).await().indefinitely() == 1500;
            });

    assertThat(agent.state(stored)).isEqualTo(agent.state(game));
  }

  @Test
  void workStopsWhenItsCallerLeaves() {
    UUID game = agent.start(Map.of("level", TestLevels.crowded(20)));
    var impatient = new TestAgent(agent.id(), agent.http().within(Duration.ofMillis(300)));
    Object waits = Map.of("actions", Collections.nCopies(5000, WAIT));

    assertThatThrownBy(() -> impatient.post(game, "input", waits))
        .hasMessageContaining("no answer");

    assertThat(agent.turn(game)).isZero();
  }

  @Test
  void aGamesActionsAreBoundedSoThatItsEndingFitsAKafkaRecord() {
    UUID game = agent.start(Map.of("level", TestLevels.crowded(0)));
    Map<String, String> drop = Map.of("action", "drop", "itemType", "語".repeat(200));
    Object drops = Map.of("actions", Collections.nCopies(1300, drop));
    for (int i = 0; i < 4; i++) {
      agent.post(game, "input", drops).expect(200);
    }

    agent.post(game, "input", drops).expect(413);
    assertThat(agent.act(TestAgent.copyInTheDatabase(game), WAIT).expect(413).text())
        .contains("3 MB");
    agent.abandon(game).expect(200);
  }

  private static long cpuOf(Answer answer) {
    return numberIn(answer, GatewayHeaders.CPU);
  }

  private static long storedBy(Answer answer) {
    return numberIn(answer, GatewayHeaders.STORED);
  }

  private static long numberIn(Answer answer, String header) {
    String number = answer.header(header);
    return number.isEmpty() ? 0 : Long.parseLong(number);
  }
}

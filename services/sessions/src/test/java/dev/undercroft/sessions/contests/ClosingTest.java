package dev.undercroft.sessions.contests;

import static dev.undercroft.sessions.contests.TestContest.entrant;
import static dev.undercroft.testing.ServiceUnderTest.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Outcome;
import dev.undercroft.events.GameConfirmed;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.GapFound;
import dev.undercroft.events.Recipient;
import dev.undercroft.events.Topic;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.sessions.TestAgent;
import dev.undercroft.sessions.games.GameStore;
import dev.undercroft.sessions.games.StoredGame;
import dev.undercroft.sessions.turnlog.GroupCommit;
import dev.undercroft.sessions.turnlog.TestRecords;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class ClosingTest {
  @Inject Topics topics;
  @Inject GroupCommit commits;
  @Inject GameStore games;

  private final TestAgent ann = entrant("ann");

  @Test
  void atTheClosingTimeOpenGamesTimeOutAndUnplayedOnesScoreNothing() {
    TestContest contest = TestContest.ofTrials("keys", 4);
    contest.solveNext(ann);
    UUID open = contest.deal(ann);
    ann.act(open, TestAgent.WAIT).expect(200);

    contest.runOutOfTime();
    contest.awaitClosed();

    assertThat(contest.standings()).containsExactly("1 ann 25.0");
    assertThat(contest.get("/results").json().findValuesAsText("ending"))
        .containsExactly("victory", "timeout");
    assertThat(awaitEnding(open).outcome()).isEqualTo(new Outcome.Ended(Ending.TIMEOUT, 1, 1));
  }

  @Test
  void theLogTakesNoLateTurnEvenIfNoCopyHasNoticedTheClose() {
    TestContest contest = TestContest.create();
    UUID game = contest.deal(ann);
    assertThat(commits.append(TestRecords.waiting(game, 1)).await().indefinitely()).isTrue();

    hideFromTheCloser(contest);

    assertThat(commits.append(TestRecords.waiting(game, 2)).await().indefinitely()).isFalse();
    JsonNode late = ann.act(game, TestAgent.WAIT).expect(409).json();
    assertThat(late.at("/outcome/reason").asText()).isEqualTo("timeout");
    assertThat(late.at("/outcome/turns").intValue()).isEqualTo(1);
  }

  @Test
  void noGameIsStoredLate() {
    TestContest contest = TestContest.create();
    UUID game = contest.deal(ann);
    StoredGame stored = games.get(game).await().indefinitely();
    query("delete from game where id = ?", game);

    hideFromTheCloser(contest);

    assertThat(games.insert(stored, null, 0).await().indefinitely()).isFalse();
  }

  @Test
  void aCloseThatAKilledCopyBeganIsFinished() {
    TestContest contest = TestContest.create();
    UUID game = TestAgent.copyInTheDatabase(contest.deal(ann));

    query("update contest set stopped_at = now() where id = ?", contest.id());

    assertThat(awaitEnding(game).outcome().ending()).isEqualTo(Ending.TIMEOUT);
  }

  @Test
  void endingsThatKafkaMissedAtTheCloseAreSentAgain() {
    TestContest contest = TestContest.create();
    UUID game = contest.deal(ann);
    ann.abandon(game).expect(200);
    assertThat(query("select from game where id = ? and due_at is null", game)).hasSize(1);

    topics.down();
    try {
      contest.close().expect(200);
      query("update game set due_at = now() where id = ? and due_at is not null", game);
      await()
          .until(() -> !query("select from game where id = ? and republished > 0", game).isEmpty());
    } finally {
      topics.up();
    }
    query("update game set due_at = now() where id = ?", game);

    awaitEnding(game);
  }

  @Test
  void anEndedGameStaysSealedUntilTheClose() {
    TestContest contest = TestContest.ofTrials("keys", 1);
    UUID game = contest.solveNext(ann);
    String seed = games.get(game).await().indefinitely().source().seed();

    topics.deliver(Topic.RECEIPTS, new GapFound(game, 0));
    UUID later = ann.start();
    ann.abandon(later);
    awaitEnding(later);

    assertThat(TestAgent.eventsOf(game, topics, Topic.GAMES))
        .isNotEmpty()
        .noneMatch(GameFinished.class::isInstance);
    assertThat(TestAgent.eventsOf(game, topics, Topic.RESULTS)).isEmpty();
    ann.fork(game, "").expect(409);
    entrant("bob").fork(game, "").expect(409);
    contest.show();
    assertThat(
            List.of(
                contest.get(""),
                contest.get("/results"),
                contest.get("/standings.csv"),
                contest.get("/archive"),
                ann.get(game, "scene"),
                ann.get(game, "scene?format=frame"),
                ann.http().get("/api/agent/contests/" + contest.id())))
        .map(Answer::text)
        .noneMatch(text -> text.contains(seed));
    assertThat(contest.get("/results").text()).doesNotContain("title", "ending");

    contest.close().expect(200);

    assertThat(awaitEnding(game).seed()).isEqualTo(seed);
    assertThat(contest.show().at("/seeds/0").asText()).isEqualTo(seed);
    assertThat(
            games
                .get(TestAgent.gameIdOf(entrant("bob").fork(game, "")))
                .await()
                .indefinitely()
                .header()
                .contest())
        .isNull();
  }

  @Test
  void aRepeatingContestIsFollowedByOneOnNewDungeons() {
    TestContest first = TestContest.createdBy(TestContest.newAdmin(), "repeatDays", 7);
    JsonNode before = first.show();
    first.close().expect(200);

    String next =
        await().until(() -> first.get("").json().path("next").asText(), id -> !id.isEmpty());

    var second = new TestContest(UUID.fromString(next), first.organiser());
    JsonNode after = second.show();
    for (String time : List.of("opensAt", "closesAt")) {
      assertThat(Instant.parse(after.path(time).asText()))
          .isEqualTo(Instant.parse(before.path(time).asText()).plus(Duration.ofDays(7)));
    }
    assertThat(after.path("repeatDays").intValue()).isEqualTo(7);
    assertThat(
            query(
                "select distinct seed from contest_dungeon where contest in (?, ?)",
                first.id(),
                second.id()))
        .hasSize(4);
  }

  @Test
  void aScenesDeadlineIsTheCloseIfThatComesFirst() {
    TestContest contest = TestContest.create("minutes", 2);
    Instant close = Instant.parse(contest.show().path("closesAt").asText());
    UUID game = contest.deal(ann);
    Http retrying = ann.http().header(GatewayHeaders.IDEMPOTENCY_KEY, "once");
    String input = "/api/agent/games/" + game + "/input";

    assertThat(deadlineIn(retrying.post(input, Map.of("key", ".")))).isEqualTo(close);
    assertThat(deadlineIn(retrying.post(input, Map.of("key", ".")))).isEqualTo(close);

    Instant later = close.plusSeconds(30);
    contest.change(Map.of("closesAt", later.toString())).expect(200);
    assertThat(deadlineIn(ann.post(game, "input", Map.of("key", ".")))).isEqualTo(later);

    Instant tomorrow = close.plus(1, ChronoUnit.DAYS);
    contest.change(Map.of("closesAt", tomorrow.toString())).expect(200);
    assertThat(deadlineIn(ann.get(game, "scene"))).isStrictlyBetween(later, tomorrow);
  }

  private static Instant deadlineIn(Answer answer) {
    return Instant.parse(answer.expect(200).json().findValue("expiresAt").asText());
  }

  @Test
  void aCloseIsAnsweredOnceTheSpectatorHasItsReplays() {
    TestContest contest = TestContest.create();
    UUID game = contest.deal(ann);
    // The wait counts from this time, and tests have none otherwise.
    query("update contest set stopped_at = now() + interval '1 minute' where id = ?", contest.id());

    CompletableFuture<Answer> closing = CompletableFuture.supplyAsync(contest::close);
    awaitEnding(game);
    await().during(Duration.ofMillis(300)).until(() -> !closing.isDone());
    topics.deliver(Topic.RECEIPTS, new GameConfirmed(game, Recipient.SPECTATOR));

    assertThat(closing.join().expect(200).json().path("status").asText()).isEqualTo("closed");
  }

  @Test
  void aRepeatSkipsTheWeeksThatTheArenaWasDown() {
    Instant opened = Instant.parse("2030-01-01T10:00:00Z");
    var weekly = new Schedule(opened, opened.plusSeconds(3600), 0, 7);

    assertThat(weekly.repeatedAfter(Instant.parse("2030-01-15T10:30:00Z")).opensAt())
        .isEqualTo("2030-01-15T10:00:00Z");
    assertThat(weekly.repeatedAfter(Instant.parse("2030-01-15T11:00:00Z")).opensAt())
        .isEqualTo("2030-01-22T10:00:00Z");
  }

  /**
   * The closing time has passed, and the closer, which looks only at unclosed contests, never acts.
   */
  private static void hideFromTheCloser(TestContest contest) {
    query("update contest set closes_at = now(), closed = true where id = ?", contest.id());
  }

  private GameFinished awaitEnding(UUID game) {
    return (GameFinished)
        await()
            .until(() -> TestAgent.eventsOf(game, topics, Topic.RESULTS), sent -> !sent.isEmpty())
            .get(0);
  }
}

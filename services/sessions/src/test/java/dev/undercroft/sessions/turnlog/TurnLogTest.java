package dev.undercroft.sessions.turnlog;

import static dev.undercroft.sessions.TestAgent.WAIT;
import static dev.undercroft.testing.ServiceUnderTest.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.events.GameConfirmed;
import dev.undercroft.events.Recipient;
import dev.undercroft.events.Topic;
import dev.undercroft.sessions.TestAgent;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class TurnLogTest {
  @Inject GroupCommit commits;
  @Inject Topics topics;
  private TestAgent agent;

  @BeforeEach
  void createAgent() {
    agent = TestAgent.create();
  }

  @Test
  void ofTwoIdenticalAppendsInOneBatchOneWins() {
    LogRecord record = TestRecords.waiting(agent.start(), 1);

    assertThat(appendInOneBatch(record, record)).containsExactlyInAnyOrder(true, false);
  }

  @Test
  void ofTwoRecordsForOnePlaceInOneBatchTheStoredOneWins() {
    UUID game = agent.start();
    LogRecord one = TestRecords.waiting(game, 1);
    LogRecord other = TestRecords.waiting(game, 1);

    List<Boolean> won = appendInOneBatch(one, other);
    assertThat(won).containsExactlyInAnyOrder(true, false);
    assertThat(query("select request_key from turn_log where game = ?", game))
        .containsExactly(Map.of("request_key", (won.get(0) ? one : other).request().key()));
  }

  @Test
  void aLogIsCompactedOnceBothConsumersHaveConfirmedItAndStaysTheSameGame() {
    UUID game = playedAndAbandoned();
    UUID halfConfirmed = playedAndAbandoned();
    JsonNode state = agent.state(game);
    query("update game set due_at = now() - interval '1 hour' where id = ?", halfConfirmed);

    topics.deliver(
        Topic.RECEIPTS,
        new GameConfirmed(halfConfirmed, Recipient.SPECTATOR),
        new GameConfirmed(game, Recipient.SPECTATOR));
    topics.deliver(Topic.RECEIPTS, new GameConfirmed(game, Recipient.LEADERBOARD));
    await().until(() -> recordsOf(game) == 1);

    assertThat(recordsOf(halfConfirmed)).isEqualTo(3);
    assertThat(agent.state(game)).isEqualTo(state);
    assertThat(agent.fork(game, Map.of("turn", 2)).expect(201).json().path("observation"))
        .isEqualTo(state.path("observation"));
    assertThat(commits.append(TestRecords.waiting(game, 1)).await().indefinitely())
        .as("a late append where a removed record was")
        .isFalse();
  }

  @Test
  void thePulseFailsFromATurnThatCannotBeStoredUntilOneIs() {
    UUID game = agent.start();
    query("alter table turn_log add constraint full_disk check (false) not valid");
    try {
      assertThat(agent.act(game, WAIT).status()).isGreaterThanOrEqualTo(500);
      ServiceUnderTest.http().put("/internal/pulse", "").expect(503);
    } finally {
      query("alter table turn_log drop constraint full_disk");
    }

    agent.act(game, WAIT).expect(200);
    ServiceUnderTest.http().put("/internal/pulse", "").expect(204);
  }

  /** One append keeps the log busy, and its lock holds the next batch back until it is whole. */
  private List<Boolean> appendInOneBatch(LogRecord... records) {
    LogRecord earlier = TestRecords.waiting(agent.start(), 1);
    List<CompletableFuture<Boolean>> answers = new ArrayList<>();
    Object batchLock = commits;
    synchronized (batchLock) {
      commits.append(earlier).subscribe().with(won -> {});
      for (LogRecord record : records) {
        answers.add(commits.append(record).subscribeAsCompletionStage());
      }
    }
    return answers.stream().map(CompletableFuture::join).toList();
  }

  private UUID playedAndAbandoned() {
    UUID game = agent.start();
    agent.act(game, Map.of("action", "move", "direction", "east")).expect(200);
    agent.act(game, WAIT).expect(200);
    agent.abandon(game).expect(200);
    return game;
  }

  private static int recordsOf(UUID game) {
    return query("select 1 from turn_log where game = ?", game).size();
  }
}

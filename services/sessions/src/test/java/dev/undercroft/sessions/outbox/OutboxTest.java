package dev.undercroft.sessions.outbox;

import static dev.undercroft.sessions.TestAgent.WAIT;
import static dev.undercroft.sessions.TestAgent.atOnce;
import static dev.undercroft.testing.ServiceUnderTest.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.ActionCodec;
import dev.undercroft.events.AgentRenamed;
import dev.undercroft.events.GameEvent;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.GapFound;
import dev.undercroft.events.RankedGameStarted;
import dev.undercroft.events.Topic;
import dev.undercroft.service.kafka.EventConsumer;
import dev.undercroft.sessions.TestAgent;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Delivery is at least once, so these tests allow repeats among the events that they expect. */
@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class OutboxTest {
  @Inject Topics topics;
  private TestAgent agent;

  @BeforeEach
  void createAgent() {
    agent = TestAgent.create();
  }

  @Test
  void aGameIsPublishedInOrderAndItsEndingAsAResultToo() {
    UUID game = agent.start();
    atOnce(4, n -> agent.act(game, WAIT).expect(200));
    agent.abandon(game).expect(200);

    GameFinished result = awaitResult(game, 1);
    assertThat(sequences(game)).containsSubsequence(0, 1, 2, 3, 4, 5, 6);
    assertThat(result.sequence()).isEqualTo(6);
    assertThat(result.seed()).isEqualTo("1");
    assertThat(ActionCodec.decode(result.actions())).hasSize(4).containsOnly(Action.WAIT);
  }

  @Test
  void onlyARankedGamesStartGoesToTheResultsTopic() {
    UUID practice = agent.start();
    UUID ranked = agent.start(Map.of());

    await().until(() -> announcedStarts().contains(ranked.toString()));
    assertThat(announcedStarts()).doesNotContain(practice.toString());
  }

  @Test
  void aResultTellsOfMissesAndMacros() {
    UUID game = agent.start();
    agent.post(game, "input", Map.of("affordance", "no-such-choice")).expect(200);
    agent.post(game, "input", Map.of("affordance", "explore")).expect(200);
    agent.abandon(game); // Exploring may already have reached the turn cap.

    GameFinished result = awaitResult(game, 1);
    assertThat(result.misses()).isEqualTo(1);
    assertThat(result.assisted()).isTrue();
  }

  @Test
  void playGoesOnThroughAnOutageAndTheLatestTurnIsAnnouncedAfterIt() {
    UUID game = agent.start();
    await().until(() -> sequences(game).contains(0));
    topics.down();
    try {
      agent.act(game, WAIT).expect(200);
      await().until(() -> topics.refusedKeys().contains(game.toString()));
    } finally {
      topics.up();
    }

    await().until(() -> sequences(game).contains(1));
  }

  @Test
  void aGapIsFilledFromTheLogToTheEnding() {
    UUID game = agent.start();
    agent.act(game, WAIT).expect(200);
    agent.abandon(game).expect(200);
    awaitResult(game, 1);
    int before = sequences(game).size();

    topics.deliver(Topic.RECEIPTS, new GapFound(game, 2), new GapFound(game, 0));
    assertThat(sequences(game).stream().skip(before)).containsSubsequence(0, 1, 2, 3);
  }

  @Test
  void anUnconfirmedEndingIsPublishedAgainUnderTheAgentsLatestName() {
    UUID game = agent.start();
    agent.abandon(game).expect(200);
    assertThat(awaitResult(game, 1).header().agent()).isEqualTo("tester");

    Instant now = Instant.now();
    topics.deliver(Topic.AGENTS, new AgentRenamed(agent.id(), "newer", now));
    topics.deliver(Topic.AGENTS, new AgentRenamed(agent.id(), "older", now.minusSeconds(1)));
    int published = TestAgent.eventsOf(game, topics, Topic.RESULTS).size();
    query("update game set due_at = now() where id = ?", game);
    assertThat(awaitResult(game, published + 1).header().agent()).isEqualTo("newer");

    UUID startedUnderTheOldName = agent.start();
    agent.abandon(startedUnderTheOldName).expect(200);
    assertThat(awaitResult(startedUnderTheOldName, 1).header().agent()).isEqualTo("newer");
  }

  private GameFinished awaitResult(UUID game, int number) {
    return (GameFinished)
        await()
            .until(
                () -> TestAgent.eventsOf(game, topics, Topic.RESULTS), all -> all.size() >= number)
            .get(number - 1);
  }

  private List<String> announcedStarts() {
    return EventConsumer.only(RankedGameStarted.class, topics.sent(Topic.RESULTS)).stream()
        .map(RankedGameStarted::key)
        .toList();
  }

  private List<Integer> sequences(UUID game) {
    return TestAgent.eventsOf(game, topics, Topic.GAMES).stream().map(GameEvent::sequence).toList();
  }
}

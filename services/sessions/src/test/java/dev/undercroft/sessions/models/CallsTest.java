package dev.undercroft.sessions.models;

import static dev.undercroft.sessions.TestAgent.WAIT;
import static dev.undercroft.testing.ServiceUnderTest.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.events.CallTotals;
import dev.undercroft.events.Event;
import dev.undercroft.events.GameConfirmed;
import dev.undercroft.events.GameEvent;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.GapFound;
import dev.undercroft.events.Recipient;
import dev.undercroft.events.Topic;
import dev.undercroft.events.TurnsPlayed;
import dev.undercroft.service.errors.JsonBodies;
import dev.undercroft.service.kafka.EventConsumer;
import dev.undercroft.sessions.TestAgent;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import dev.undercroft.views.input.Call;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.input.Usage;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class CallsTest {
  private static final String REPLY = "<think>Nothing is near.</think>{\"action\": \"wait\"}";
  private static final Map<String, Object> USAGE =
      Map.of("inputTokens", 700, "outputTokens", 30, "seconds", 1.5);

  @Inject Topics topics;
  private TestAgent agent;
  private UUID game;

  @BeforeEach
  void startGame() {
    agent = TestAgent.create();
    game = agent.start(Map.of("ruleset", "classic", "seed", 1));
  }

  @Test
  void everyInputIsPublishedOnceAsACallAndSummedInTheResult() {
    TestAgent retrying = agent.retrying();
    retrying.post(game, "input", Map.of("text", REPLY, "usage", USAGE)).expect(200);
    retrying.post(game, "input", Map.of("text", REPLY, "usage", USAGE)).expect(200);
    agent.act(game, WAIT).expect(200);
    input(Map.of("text", "Hmm.", "usage", Map.of("outputTokens", 2)));
    String first = agent.get(game, "affordances").json().at("/affordances/0/id").asText();
    int played = input(Map.of("affordance", first)).path("turnsPlayed").intValue();

    assertThat(totalsAtTheEnd(game)).isEqualTo(new CallTotals(3, 1, 2, 700, 32, 1.5));
    assertThat(callsIn(published()))
        .extracting(Call::turn, Call::text, Call::choice, Call::turnsPlayed, Call::usage)
        .containsExactly(
            tuple(0, REPLY, "wait", 1, new Usage(700, 30, 1.5)),
            tuple(2, "Hmm.", null, 0, new Usage(null, 2, null)),
            tuple(2, first, first, played, null));
  }

  @Test
  void theSumsGoOnAfterRecovery() {
    input(Map.of("text", REPLY, "usage", USAGE));
    agent.act(game, WAIT).expect(200);
    UUID recovered = TestAgent.copyInTheDatabase(game);

    agent.post(recovered, "input", Map.of("text", REPLY, "usage", USAGE)).expect(200);

    assertThat(totalsAtTheEnd(recovered)).isEqualTo(new CallTotals(2, 0, 2, 1400, 60, 3));
  }

  @Test
  void aGapIsFilledWithEveryCallHoweverLongTheyAre() {
    String longest = "\u0001".repeat(Input.MAX_REPLY - 1) + "\0";
    for (int i = 0; i < 6; i++) {
      input(Map.of("text", longest));
    }
    totalsAtTheEnd(game);
    int before = published().size();

    topics.deliver(Topic.RECEIPTS, new GapFound(game, 1));

    assertThat(callsIn(published().stream().skip(before).toList()))
        .extracting(call -> call.text().length())
        .hasSize(6)
        .containsOnly(Input.MAX_REPLY);
  }

  @Test
  void compactionDropsTheTextAndKeepsTheSums() {
    game = agent.start();
    input(Map.of("actions", Collections.nCopies(20, WAIT), "reasoning", "why", "usage", USAGE));
    topics.deliver(
        Topic.RECEIPTS,
        new GameConfirmed(game, Recipient.SPECTATOR),
        new GameConfirmed(game, Recipient.LEADERBOARD));

    String withText = "select 1 from turn_log where game = ? and coalesce(call, reasoning) <> ''";
    await().until(() -> query(withText, game).isEmpty());
    int before = published().size();
    topics.deliver(Topic.RECEIPTS, new GapFound(game, 1));

    assertThat(EventConsumer.only(GameFinished.class, published().stream().skip(before).toList()))
        .extracting(GameFinished::calls)
        .containsOnly(new CallTotals(1, 0, 1, 700, 30, 1.5));
  }

  @Test
  void aFaultyUsageIsNamedAndPlaysNothing() {
    Map<String, Object> faulty = Map.of("key", ".", "usage", Map.of("inputTokens", -1));

    assertThat(agent.post(game, "input", faulty).expect(400).text()).contains("usage.inputTokens");
    assertThat(agent.turn(game)).isZero();
  }

  private JsonNode input(Object body) {
    return agent.post(game, "input", body).expect(200).json();
  }

  private List<Event> published() {
    return List.copyOf(TestAgent.eventsOf(game, topics, Topic.GAMES));
  }

  private CallTotals totalsAtTheEnd(UUID running) {
    agent.abandon(running).expect(200);
    List<GameEvent> results =
        await()
            .until(() -> TestAgent.eventsOf(running, topics, Topic.RESULTS), all -> !all.isEmpty());
    return ((GameFinished) results.get(0)).calls();
  }

  /** In the order of the log, without repeats. */
  private static List<Call> callsIn(List<Event> events) {
    Map<Integer, Call> calls = new TreeMap<>();
    for (TurnsPlayed played : EventConsumer.only(TurnsPlayed.class, events)) {
      if (played.call() != null) {
        byte[] json = played.call().getBytes(StandardCharsets.UTF_8);
        calls.put(played.sequence(), Call.read(JsonBodies.object(json)));
      }
    }
    return List.copyOf(calls.values());
  }
}

package dev.undercroft.spectator.intake;

import static dev.undercroft.events.Topic.GAMES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.ActionCodec;
import dev.undercroft.events.AgentRenamed;
import dev.undercroft.events.Event;
import dev.undercroft.events.GameConfirmed;
import dev.undercroft.events.GapFound;
import dev.undercroft.events.Recipient;
import dev.undercroft.events.Topic;
import dev.undercroft.events.TurnsPlayed;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.replay.Replay;
import dev.undercroft.replay.ReplayJson;
import dev.undercroft.replay.Verifier;
import dev.undercroft.spectator.TestGame;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import dev.undercroft.views.input.Call;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class GameIntakeTest {
  @Inject Topics topics;
  @Inject ReasoningRetention retention;
  @Inject GuestRetention guestRetention;
  @Inject DeathCauses causes;
  private final TestGame game = new TestGame();

  @Test
  void repeatedRecordsAreStoredOnceAndEachEndingIsConfirmed() {
    Event start = game.start();
    Event first = game.say("one");
    Event second = game.say("two");
    Event ending = game.finish();

    topics.deliver(GAMES, start, first, first);
    topics.deliver(GAMES, start, first, second, ending);
    topics.deliver(GAMES, second, ending);

    assertThat(reasoning(game)).containsExactly("one", "two");
    GameConfirmed confirmed = new GameConfirmed(game.id(), Recipient.SPECTATOR);
    assertThat(receipts()).containsExactly(confirmed, confirmed);
  }

  @Test
  void aGapIsReportedAndNothingAfterItIsStoredUntilItIsFilled() {
    Event first = game.say("one");
    Event second = game.say("two");
    Event third = game.say("three");
    Event ending = game.finish();

    topics.deliver(GAMES, game.start(), first, third);
    topics.deliver(GAMES, ending);
    assertThat(game.get("").json().path("turn").asInt()).isEqualTo(1);
    assertThat(game.get("").json().path("status").asText()).isEqualTo("in_progress");
    assertThat(receipts()).first().isEqualTo(new GapFound(game.id(), 2));
    assertThat(receipts()).allMatch(GapFound.class::isInstance);

    topics.deliver(GAMES, second, third, ending);
    assertThat(reasoning(game)).containsExactly("one", "two", "three");
  }

  @Test
  void aGameWhoseStartWasLostIsAskedForFromItsStart() {
    topics.deliver(GAMES, game.say("one"));

    assertThat(receipts()).containsExactly(new GapFound(game.id(), 0));
  }

  @Test
  void aBadRecordBecomesADeadLetterAndTheRestOfItsBatchIsStored() {
    TestGame other = new TestGame();
    byte[] oneAction = ActionCodec.encode(List.of(Action.WAIT));
    Event miscounted = new TurnsPlayed(game.id(), 1, Instant.now(), oneAction, null, 9, 1);

    topics.deliver(
        GAMES, game.start(), other.start(), miscounted, other.say("fine"), other.finish());

    assertThat(topics.sentRecords(Topic.DEAD_LETTERS))
        .filteredOn(record -> record.key().equals(miscounted.key()))
        .hasSize(1);
    assertThat(game.get("").json().path("turn").asInt(-1)).isZero();
    assertThat(reasoning(other)).containsExactly("fine");
  }

  @Test
  void theLatestNameWinsInWhateverOrderRenamesArrive() {
    Instant now = Instant.now();
    topics.deliver(
        Topic.AGENTS,
        new AgentRenamed(game.agent(), "newer", now),
        new AgentRenamed(game.agent(), "older", now.minusSeconds(1)));
    topics.deliver(GAMES, game.start());

    assertThat(game.get("").json().path("agent").asText()).isEqualTo("newer");
  }

  @Test
  void retentionDeletesOnlyOldReasoningAndTheReplayStillVerifies() {
    TestGame recent = new TestGame();
    Instant longAgo = Instant.now().minus(Duration.ofDays(31));
    topics.deliver(GAMES, game.start(), game.say("old"), game.finishAt(longAgo));
    topics.deliver(GAMES, recent.start(), recent.say("new"), recent.finish());

    retention.deleteOlderThan(Duration.ofDays(30)).await().indefinitely();

    assertThat(reasoning(game)).singleElement().isNull();
    assertThat(new Verifier(Dungeons::make).verify(replay(game)).difference()).isNull();
    assertThat(reasoning(recent)).containsExactly("new");
  }

  @Test
  void retentionKeepsOldCallsWithoutTheirWords() {
    Instant longAgo = Instant.now().minus(Duration.ofDays(31));
    topics.deliver(GAMES, game.start(), game.reply("Action: levitate"), game.finishAt(longAgo));
    assertThat(game.get("/replay").text()).contains("levitate");

    retention.deleteOlderThan(Duration.ofDays(30)).await().indefinitely();

    assertThat(game.get("/replay").text()).doesNotContain("levitate");
    assertThat(replay(game).calls()).singleElement().matches(Call::miss);
  }

  @Test
  void aHeavyGamesCauseOfDeathIsFoundAfterTheIntake() {
    TestGame heavy = TestGame.heavy(false);
    topics.deliver(GAMES, heavy.start());
    List<Event> turns = new ArrayList<>();
    while (!heavy.state().over()) {
      turns.add(heavy.waitTurns(1));
    }
    turns.add(heavy.finish());
    topics.deliver(GAMES, turns.toArray(Event[]::new));

    assertThat(causes.ifQuick(heavy.id())).isNull();
    await().until(() -> heavy.get("").json().path("causeOfDeath").asText().equals("rat"));
  }

  @Test
  void guestRetentionDeletesOnlyGuestsOldGamesAndAllOfThem() {
    TestGame old = TestGame.ofAGuest();
    TestGame recent = TestGame.ofAGuest();
    Instant longAgo = Instant.now().minus(Duration.ofDays(31));
    topics.deliver(GAMES, old.start(), old.say("why"), old.reply("wait"), old.finishAt(longAgo));
    topics.deliver(GAMES, recent.start(), recent.finish(), game.start(), game.finishAt(longAgo));

    guestRetention.deleteOlderThan(Duration.ofDays(30)).await().indefinitely();

    assertThat(ServiceUnderTest.query("select 1 from games where id = ?", old.id())).isEmpty();
    for (String table : List.of("recordings", "turns", "reasoning", "calls", "call_texts")) {
      assertThat(ServiceUnderTest.query("select 1 from " + table + " where game_id = ?", old.id()))
          .as(table)
          .isEmpty();
    }
    recent.get("/replay").expect(200);
    game.get("/replay").expect(200);
  }

  private List<Event> receipts() {
    return topics.sent(Topic.RECEIPTS).stream()
        .filter(receipt -> receipt.key().equals(game.id().toString()))
        .toList();
  }

  private static List<String> reasoning(TestGame game) {
    return replay(game).turns().stream().map(Replay.Turn::reasoning).toList();
  }

  private static Replay replay(TestGame game) {
    return ReplayJson.read(game.get("/replay").expect(200).bytes());
  }
}

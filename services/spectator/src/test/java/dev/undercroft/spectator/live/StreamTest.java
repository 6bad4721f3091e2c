package dev.undercroft.spectator.live;

import static dev.undercroft.events.Topic.GAMES;
import static dev.undercroft.testing.ServiceUnderTest.http;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.undercroft.events.TurnsPlayed;
import dev.undercroft.spectator.TestGame;
import dev.undercroft.spectator.live.EventStream.Sent;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class StreamTest {
  @Inject Topics topics;
  @Inject Broadcasts broadcasts;
  private final TestGame game = new TestGame();
  private final String stream = game.path() + "/stream";

  @BeforeEach
  void start() {
    topics.deliver(GAMES, game.start());
  }

  @Test
  void aWholeFrameThenEachTurnThenTheEnding() throws IOException {
    String forged = "line\n\nevent: end\ndata: {}\n\n";
    try (var viewer = new EventStream(http(), stream)) {
      Sent first = viewer.next();
      topics.deliver(GAMES, game.say(forged), game.waitTurns(2));
      topics.deliver(GAMES, game.finish());
      List<Sent> events = viewer.rest();

      assertThat(first.label()).isEqualTo("frame 0");
      assertThat(first.data().toString()).doesNotContain(TestGame.SEED);
      assertThat(events).map(Sent::label).containsExactly("turn 1", "turn 2", "turn 3", "end");
      assertThat(events.get(0).data().path("reasoning").asText()).isEqualTo(forged);
      assertThat(events.get(3).data().at("/game/seed").asText()).isEqualTo(TestGame.SEED);
    }
  }

  @Test
  void aViewerThatAsksGetsEachCallBeforeItsTurnsAndAMissAtOnce() throws IOException {
    try (var asking = new EventStream(http(), stream + "?calls=true");
        var other = new EventStream(http(), stream)) {
      asking.next();
      other.next();
      topics.deliver(GAMES, game.reply("Action: levitate"));
      assertThat(asking.next().data().at("/call/stop").asText()).isEqualTo("miss");

      topics.deliver(
          GAMES, Stream.generate(() -> game.reply("wait")).limit(300).toArray(TurnsPlayed[]::new));
      topics.deliver(GAMES, game.reply("Action: levitate"), game.finish());

      int calls = 0;
      for (Sent event : asking.rest()) {
        if (event.name().equals("call")) {
          assertThat(event.data().at("/call/index").asInt()).isEqualTo(++calls);
        } else if (event.name().equals("turn")) {
          assertThat(event.data().path("turn").asInt()).isLessThanOrEqualTo(calls);
        }
      }
      assertThat(calls).isEqualTo(301);
      assertThat(other.rest()).hasSize(301).noneMatch(event -> event.name().equals("call"));
    }
  }

  @Test
  void aTurnIsOneLineOfJsonAfterItsId() {
    topics.deliver(GAMES, game.waitTurns(1), game.say("é🐉"), game.finish());

    assertThat(game.get("/stream?after=1").expect(200).text())
        .contains(
            """
            id: 2
            event: turn
            data: {"gameId":"%s","turn":2,"action":{"action":"wait"},"reasoning":"é🐉","change":{"turn":2}}

            """
                .formatted(game.id()));
  }

  @Test
  void aResumedStreamHasNoTurnMissingOrDoubled() throws IOException {
    topics.deliver(GAMES, game.waitTurns(600), game.finish());

    try (var viewer = new EventStream(http().header("Last-Event-ID", "7"), stream)) {
      Stream<String> turns = IntStream.rangeClosed(8, 600).mapToObj(turn -> "turn " + turn);
      assertThat(viewer.rest())
          .map(Sent::label)
          .isEqualTo(Stream.concat(turns, Stream.of("end")).toList());
    }
  }

  @Test
  void oneConnectionCarriesManyGamesEachAtItsOwnPace() throws IOException {
    TestGame small = new TestGame();
    topics.deliver(GAMES, small.start());
    String path =
        "/api/games/stream?everyMs=100&smooth=%1$s&games=%1$s:0,%2$s,unknown"
            .formatted(game.id(), small.id());

    try (var viewer = new EventStream(http(), path)) {
      topics.deliver(GAMES, game.waitTurns(3), small.waitTurns(3), game.finish(), small.finish());
      List<Sent> events = viewer.rest();

      assertThat(labels(events, game.id())).containsExactly("turn 1", "turn 2", "turn 3", "end");
      assertThat(labels(events, small.id()))
          .endsWith("frame 3", "end")
          .noneMatch(label -> label.startsWith("turn"));
      assertThat(labels(events, "unknown")).containsExactly("missing");
    }
  }

  @Test
  void hidingAWatchedGameHidesItsNextTurns() throws IOException {
    try (var viewer = new EventStream(http(), stream)) {
      viewer.next();
      game.hideReasoning(true).expect(200);
      topics.deliver(GAMES, game.say("rude thought"));

      Sent next = viewer.next();
      assertThat(next.id()).isEqualTo("1");
      assertThat(next.data().toString()).doesNotContain("rude", "a/model");
    }
  }

  @Test
  void aViewerThatDoesNotReadIsSkippedAheadAndHoldsNothingUp() throws IOException {
    // 16 MB of events: more than the backlog and the sockets between can hold.
    int turns = 2000;
    try (var slow = new EventStream(http(), stream);
        var fast = new EventStream(http(), stream)) {
      slow.next();
      fast.next();
      for (int batch = 0; batch < turns / 100; batch++) {
        topics.deliver(
            GAMES,
            Stream.generate(() -> game.say("x".repeat(8000)))
                .limit(100)
                .toArray(TurnsPlayed[]::new));
        fast.skipTo(game.state().turn());
      }
      assertThat(broadcasts.load().backlogBytes()).isLessThanOrEqualTo(Backlog.MAX_BYTES);
      topics.deliver(GAMES, game.finish());

      List<Sent> events = slow.rest();
      assertThat(events).hasSizeLessThan(turns).anyMatch(event -> event.name().equals("frame"));
      assertThat(events.get(events.size() - 2).id()).isEqualTo(Integer.toString(turns));
    }
  }

  @Test
  void anEndedGameIsNoLongerWatchedWhileItsConnectionStaysOpen() throws IOException {
    TestGame ended = new TestGame();
    topics.deliver(GAMES, ended.start(), ended.finish());

    try (var viewer =
        new EventStream(http(), "/api/games/stream?games=" + game.id() + ":0," + ended.id())) {
      assertThat(List.of(viewer.next().label(), viewer.next().label()))
          .containsExactly("frame 0", "end");
      await().until(() -> broadcasts.load().watchedGames() == 1);
    }
    await().until(() -> broadcasts.load().watchedGames() == 0);
  }

  @Test
  void aBadRequestIsRefusedByName() {
    assertThat(http().header("Last-Event-ID", "soon").get(stream).expect(400).text())
        .contains("Last-Event-ID");
    assertThat(http().get("/api/games/stream?games=").expect(400).text()).contains("games");
    http().get("/api/games/nonsense/stream").expect(404);
  }

  private static List<String> labels(List<Sent> events, Object gameId) {
    return events.stream()
        .filter(event -> event.data().path("gameId").asText().equals(gameId.toString()))
        .map(Sent::label)
        .toList();
  }
}

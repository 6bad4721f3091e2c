package dev.undercroft.spectator.live;

import static dev.undercroft.events.Topic.GAMES;
import static dev.undercroft.testing.ServiceUnderTest.http;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.spectator.TestGame;
import dev.undercroft.spectator.live.EventStream.Sent;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class HeavyGamesTest {
  @Inject Topics topics;
  @Inject Broadcasts broadcasts;
  private final List<EventStream> streams = new ArrayList<>();

  @AfterEach
  void leavingFreesTheMemory() {
    streams.forEach(EventStream::close);
    await().until(() -> broadcasts.load().watchedBytes() == 0);
  }

  @Test
  void watchedGamesAreBoundedByWeightAndLeaveRoomForOrdinaryOnes() throws IOException {
    // Of the tests' 72 MB, two heavy games fit a payer's third, and four their two thirds.
    TestGame open = started(TestGame.heavy(true));
    TestGame extra = started(TestGame.heavy(true));
    watch("one", open);
    watch("one", started(TestGame.heavy(true)));
    assertRefused(as("one").get(extra.path() + "/stream"), 429, "memory");

    watch("two", started(TestGame.heavy(true)));
    watch("two", started(TestGame.heavy(true)));
    assertRefused(as("three").get(extra.path() + "/stream"), 503, "memory");

    assertThat(watch("three", open).label()).isEqualTo("frame 0");
    assertThat(watch("three", started(new TestGame())).label()).isEqualTo("frame 0");
  }

  @Test
  void aHeavyGameIsFollowedLive() throws IOException {
    TestGame game = started(TestGame.heavy(true));
    watch("one", game);
    topics.deliver(GAMES, game.waitTurns(2), game.finish());

    assertThat(streams.get(0).rest()).map(Sent::label).containsExactly("turn 1", "turn 2", "end");
  }

  @Test
  void aStreamOfSeveralGoesOnWithoutAGameThatIsTooCostly() throws IOException {
    TestGame heavy = started(TestGame.heavy(true));
    TestGame ordinary = started(new TestGame());
    topics.deliver(GAMES, heavy.claimWaits(5000), ordinary.finish());

    try (var viewer =
        new EventStream(http(), "/api/games/stream?games=" + heavy.id() + "," + ordinary.id())) {
      List<Sent> events = viewer.rest();
      assertThat(events).map(Sent::label).containsExactlyInAnyOrder("missing", "frame 0", "end");
      assertThat(events)
          .anyMatch(event -> event.data().path("reason").asText().contains("too heavy"));
    }
  }

  @Test
  void aLongRevealIsRefusedAndAShortOneIsCharged() {
    TestGame game = started(TestGame.heavy(true));
    topics.deliver(GAMES, game.waitTurns(20), game.finish());

    assertRefused(game.get("/frames?reveal=true&count=500"), 413, "cpu");
    Answer one = game.get("/frames?reveal=true&count=0").expect(200);
    assertThat(Long.parseLong(one.headers(GatewayHeaders.CPU).get(0))).isGreaterThan(1000);
  }

  @Test
  void aLongSeekHoldsUpNoOrdinaryGameAndStopsWhenItsCallerLeaves() throws IOException {
    TestGame heavy = started(TestGame.heavy(true));
    TestGame ordinary = started(new TestGame());
    topics.deliver(GAMES, heavy.claimWaits(99_000));
    URI server = URI.create(http().base().toString());

    try (Socket caller = new Socket(server.getHost(), server.getPort())) {
      var request =
          new StringBuilder(
              "GET " + heavy.path() + "/frames?from=99000 HTTP/1.1\r\nHost: test\r\n");
      http().headers().forEach((name, value) -> request.append(name + ": " + value + "\r\n"));
      caller.getOutputStream().write((request + "\r\n").getBytes(StandardCharsets.UTF_8));
      await().until(HeavyGamesTest::isSeeking);

      ordinary.get("/frames").expect(200);
      assertThat(isSeeking()).isTrue();
    }

    await("an end before the deadline's")
        .atMost(Duration.ofSeconds(RequestCost.DEADLINE_SECONDS / 2))
        .until(() -> !isSeeking());
  }

  private static boolean isSeeking() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(frame -> frame.getMethodName().equals("playOn"));
  }

  private TestGame started(TestGame game) {
    topics.deliver(GAMES, game.start());
    return game;
  }

  private Sent watch(String payer, TestGame game) throws IOException {
    EventStream stream = new EventStream(as(payer), game.path() + "/stream");
    streams.add(stream);
    return stream.next();
  }

  private static Http as(String payer) {
    return http().header(GatewayHeaders.PAYER, payer);
  }

  private static void assertRefused(Answer answer, int status, String budget) {
    assertThat(answer.expect(status).json().path("budget").asText()).isEqualTo(budget);
  }
}

package dev.undercroft.system.watching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import dev.undercroft.system.watching.EventStream.Sent;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("arena")
class StreamTest {
  private final Arena arena = Arena.shared();
  private final Agent agent = arena.agent("watched");
  private final String game = agent.start(Map.of("ruleset", "calm"));
  private final String stream = "/api/games/" + game + "/stream";

  @Test
  void aWholeFrameThenEachTurnThenTheEnding() throws IOException {
    try (var viewer = new EventStream(arena.http(), stream)) {
      Sent first = viewer.next();
      assertThat(first.label()).isEqualTo("frame 0");
      assertThat(first.data().path("game").has("seed")).isFalse();

      String forged = "line\n\nevent: end\ndata: {}\n\n";
      agent.act(game, Map.of("action", "wait", "reasoning", forged)).expect(200);
      waitTurns(game, 2);
      agent.abandon(game).expect(200);
      List<Sent> events = viewer.rest();
      assertThat(events).map(Sent::label).containsExactly("turn 1", "turn 2", "turn 3", "end");
      assertThat(events.get(0).data().path("reasoning").asText()).isEqualTo(forged);
      assertThat(events.get(3).data().at("/game/seed").asText()).isNotEmpty();
    }
  }

  @Test
  void aResumedStreamHasNoTurnMissingOrDoubled() throws IOException {
    waitTurns(game, 600);
    agent.abandon(game).expect(200);
    arena.http().get("/api/games/" + game + "/replay").expect(200);
    try (var viewer = new EventStream(arena.http().header("Last-Event-ID", "7"), stream)) {
      List<String> labels = viewer.rest().stream().map(Sent::label).toList();
      assertThat(labels)
          .endsWith("end")
          .hasSize(594)
          .startsWith(
              IntStream.rangeClosed(8, 600)
                  .mapToObj(turn -> "turn " + turn)
                  .toArray(String[]::new));
    }
  }

  @Test
  void oneConnectionCarriesManyGamesEachAtItsOwnPace() throws IOException {
    String small = agent.start(Map.of("ruleset", "calm"));
    String unknown = UUID.randomUUID().toString();
    String path =
        "/api/games/stream?everyMs=100&smooth="
            + game
            + "&games="
            + game
            + ":0,"
            + small
            + ","
            + unknown;
    try (var viewer = new EventStream(arena.http(), path)) {
      for (String id : List.of(game, small)) {
        waitTurns(id, 3);
        agent.abandon(id).expect(200);
      }
      List<Sent> events = viewer.rest();
      assertThat(labels(events, game)).containsExactly("turn 1", "turn 2", "turn 3", "end");
      assertThat(labels(events, small))
          .endsWith("frame 3", "end")
          .noneMatch(label -> label.startsWith("turn"));
      assertThat(labels(events, unknown)).containsExactly("missing");
    }
  }

  @Test
  @Tag("alone")
  void aViewerThatDoesNotReadIsSkippedAheadAndHoldsNothingUp() throws IOException {
    // 16 MB of events: more than the backlog and the sockets between can hold.
    int turns = 2000;
    Map<String, String> wordy = Map.of("action", "wait", "reasoning", "x".repeat(8000));
    try (var slow = new EventStream(arena.direct("spectator"), stream)) {
      assertThat(slow.next().label()).isEqualTo("frame 0");
      for (int turn = 0; turn < turns; turn++) {
        agent.act(game, wordy).expect(200);
      }
      agent.abandon(game).expect(200);
      arena.http().get("/api/games/" + game + "/timeline").expect(200);
      assertThat(
              arena.direct("spectator").get("/internal/stats").json().path("backlogBytes").asLong())
          .isLessThan(2 << 20);

      List<Sent> events = slow.rest();
      assertThat(events).hasSizeLessThan(turns).anyMatch(event -> event.name().equals("frame"));
      assertThat(events.get(events.size() - 2).id()).isEqualTo(Integer.toString(turns));
    }
  }

  @Test
  @Tag("alone")
  void anEndedGameHoldsNoPlaceWhileItsConnectionStaysOpen() throws IOException {
    String ended = agent.start(Map.of("ruleset", "calm"));
    agent.abandon(ended).expect(200);
    try (var viewer =
        new EventStream(
            arena.direct("spectator"), "/api/games/stream?games=" + game + ":0," + ended)) {
      assertThat(List.of(viewer.next().label(), viewer.next().label()))
          .containsExactly("frame 0", "end");
      Arena.eventually(() -> assertThat(watchedGames()).isEqualTo(1));
    }
    Arena.eventually(() -> assertThat(watchedGames()).isZero());
  }

  private int watchedGames() {
    return arena.direct("spectator").get("/internal/stats").json().path("watchedGames").asInt();
  }

  @Test
  void aBadRequestIsRefusedByName() {
    assertThat(arena.http().header("Last-Event-ID", "soon").get(stream).expect(400).text())
        .contains("Last-Event-ID");
    arena.http().get("/api/games/stream?games=").expect(400);
    arena.http().get("/api/games/nonsense/stream").expect(404);
  }

  private void waitTurns(String id, int turns) {
    agent
        .http()
        .post(
            Agent.GAMES + "/" + id + "/input",
            Map.of("actions", Collections.nCopies(turns, Agent.WAIT)))
        .expect(200);
  }

  private static List<String> labels(List<Sent> events, String id) {
    return events.stream()
        .filter(event -> event.data().path("gameId").asText().equals(id))
        .map(Sent::label)
        .toList();
  }
}

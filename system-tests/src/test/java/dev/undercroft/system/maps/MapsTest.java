package dev.undercroft.system.maps;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Previews and hand-made levels, through the gateway. */
@Tag("arena")
class MapsTest {
  private static final String PREVIEW = "/api/maps/preview?";

  /** More than both copies of mapgen can queue, so that the first answer is a refusal at once. */
  private static final int CROWD = 44;

  private final Arena arena = Arena.shared();

  @Test
  void aPreviewIsWhatTheCommandPrints() {
    String printed =
        arena
            .undercroft(
                "map",
                "--generator=caves",
                "--seed=a b",
                "--size=40x20",
                "-p",
                "fill=47",
                "--format=json")
            .succeeded();
    assertThat(
            arena
                .http()
                .get(PREVIEW + "generator=caves&seed=a+b&size=40x20&fill=47")
                .expect(200)
                .text())
        .isEqualTo(printed.strip());
  }

  @Test
  void aBadPreviewNamesItsCause() {
    assertThat(arena.http().get(PREVIEW + "size=9999x9999").expect(400).text())
        .contains("from 16 to 500");
    assertThat(arena.http().get(PREVIEW + "generator=maze").expect(400).text())
        .contains("unknown generator");
    assertThat(arena.http().get(PREVIEW + "generator=wfc&sample=moon").expect(400).text())
        .contains("unknown sample");
  }

  @Test
  @Tag("alone")
  void aCrowdOfPreviewsDoesNotHoldUpAGame() {
    Agent agent = arena.agent("crowded");
    ExecutorService callers = Executors.newFixedThreadPool(CROWD);
    try {
      List<CompletableFuture<Answer>> previews =
          IntStream.range(0, CROWD)
              .mapToObj(
                  seed ->
                      CompletableFuture.supplyAsync(
                          () ->
                              arena.http().get(PREVIEW + "generator=wfc&size=500x500&seed=" + seed),
                          callers))
              .toList();
      CompletableFuture.anyOf(previews.toArray(CompletableFuture<?>[]::new)).join();
      agent.abandon(agent.start(Map.of("seed", agent.name()))).expect(200);
      assertThat(previews).as("previews are still waiting").anyMatch(preview -> !preview.isDone());
      // 429 is for a caller whose own queue is full, and 503 for a preview past its deadline.
      assertThat(previews)
          .map(preview -> preview.join().status())
          .containsAnyOf(429, 503)
          .isSubsetOf(200, 429, 503);
    } finally {
      callers.shutdown();
    }
  }

  @Test
  void aSokobanLevelIsWonThroughTheContractsRoutes() {
    Agent agent = arena.agent("pusher");
    String game =
        agent.start(
            Map.of(
                "level",
                "####\r\n#@@#\r\n####\r\n\r\n#####\r\n#@$.#\r\n#####\r\n",
                "levelIndex",
                2));
    JsonNode outcome =
        agent
            .act(game, Map.of("action", "move", "direction", "east"))
            .expect(200)
            .json()
            .path("outcome");
    assertThat(outcome.path("result").asText()).isEqualTo("victory");
  }

  @Test
  void aTeachingLevelIsTakenByName() {
    Agent agent = arena.agent("pupil");
    JsonNode created = agent.create(Map.of("level", "One-Boulder")).expect(201).json();
    assertThat(created.at("/observation/visibleTiles").toString()).contains("boulder");
    agent.abandon(created.path("gameId").asText()).expect(200);
  }

  @Test
  void aFaultyLevelIsRefusedWithItsLine() {
    JsonNode refusal =
        arena.agent("author").create(Map.of("level", "#####\n#@$.\n#####")).expect(400).json();
    assertThat(refusal.at("/details/level/0").asText()).contains("line 2", "open edge");
  }
}

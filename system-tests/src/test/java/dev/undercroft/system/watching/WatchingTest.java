package dev.undercroft.system.watching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.system.Http;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.replay.Replay;
import dev.undercroft.replay.ReplayJson;
import dev.undercroft.replay.Verifier;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import java.net.http.HttpClient;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A game's way from sessions through Kafka to the spectator, and out through the gateway. */
@Tag("arena")
class WatchingTest {
  private final Arena arena = Arena.shared();
  private final Agent agent = arena.agent("watched");
  private final String game = agent.start(Map.of("ruleset", "calm"));
  private final String path = "/api/games/" + game;

  @Test
  @Timeout(120)
  void eachTurnReachesAViewerWhileTheGameRuns() {
    try (Stream<String> lines = open(arena.http())) {
      Iterator<String> events = lines.filter(line -> line.startsWith("event: ")).iterator();
      assertThat(events.next()).isEqualTo("event: frame");

      agent.act(game, Agent.WAIT).expect(200);
      assertThat(events.next()).isEqualTo("event: turn");

      agent.abandon(game).expect(200);
      assertThat(events).toIterable().containsExactly("event: end");
    }
  }

  @Test
  void aStreamResumesAfterItsLastEvent() {
    for (int turn = 0; turn < 3; turn++) {
      agent.act(game, Agent.WAIT).expect(200);
    }
    agent.abandon(game).expect(200);
    arena.http().get(path + "/timeline").expect(200);

    String stream =
        arena.http().header("Last-Event-ID", "1").get(path + "/stream").expect(200).text();

    assertThat(stream.lines().filter(line -> line.startsWith("id: ")))
        .containsExactly("id: 2", "id: 3");
  }

  @Test
  void theSeedStaysSecretUntilTheEndAndThenTheReplayVerifies() {
    String running = arena.http().get(path).expect(200).text();
    agent.act(game, Map.of("action", "wait", "reasoning", "a thought")).expect(200);
    agent.abandon(game).expect(200);

    Replay replay = ReplayJson.read(arena.http().get(path + "/replay").expect(200).bytes());

    assertThat(new Verifier(Dungeons::make).verify(replay).difference()).isNull();
    assertThat(replay.turns().get(0).reasoning()).isEqualTo("a thought");
    assertThat(running).contains(replay.seedHash()).doesNotContain(replay.source().seed());
  }

  private Stream<String> open(Http http) {
    HttpClient client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    return client
        .sendAsync(http.request(path + "/stream").build(), BodyHandlers.ofLines())
        .join()
        .body();
  }
}

package dev.undercroft.system.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.checks.TestStack;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import java.io.IOException;
import java.net.URI;
import java.util.HexFormat;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("arena")
class TracesTest {
  @Test
  void oneTraceLeadsFromARequestThroughKafkaToTheLeaderboard() throws IOException {
    Arena arena = Arena.shared();
    Agent agent = arena.agent("traced");
    String game = agent.start();
    // The sampler reads the second half of an id as a number, and admits the smallest.
    String trace =
        HexFormat.of().toHexDigits(UUID.randomUUID().getMostSignificantBits()) + "0000000000000001";
    try (Collector collector =
        new Collector(URI.create(TestStack.settings().get("UNDERCROFT_OTLP_ENDPOINT")).getPort())) {
      agent.with("traceparent", "00-" + trace + "-00000000000000aa-01").abandon(game).expect(200);
      Arena.eventually(
          () ->
              assertThat(collector.stepsTo(trace, "leaderboard", "send undercroft.receipts"))
                  .containsExactly(
                      "gateway: POST /api/agent/games/{id}/abandon",
                      "sessions: POST /api/agent/games/{id}/abandon",
                      "sessions: send undercroft.results",
                      "leaderboard: process undercroft.results",
                      "leaderboard: send undercroft.receipts"));
    }
  }
}

package dev.undercroft.cli.bench.models;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.bench.Benchmark;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.upgrade.Release;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * Steps a second through the Python package's vector environment. Arrays are measured beside
 * Gymnasium's CartPole, and the slower kinds beside the last release.
 */
public final class GymBenchmark implements Benchmark {
  private static final List<String> ARRAYS = List.of("classic", "depths", "halves");
  private static final List<String> SLOWER = List.of("pixels", "text", "macros");

  @Override
  public void run(Bench bench) throws IOException {
    bench.progress("Stepping vector environments...");
    Installation checkout = Installation.current();
    JsonNode rates =
        rates(bench, checkout, Stream.concat(Stream.of("cartpole"), ARRAYS.stream()).toList());
    for (String kind : ARRAYS) {
      bench.report(
          "gym." + kind, rates.path(kind).asDouble(), rates.path("cartpole").asDouble(), "steps/s");
    }
    JsonNode now = rates(bench, checkout, SLOWER);
    // Building the release takes a minute, so a quick run shows these beside CartPole too.
    JsonNode released = bench.quick() ? null : rates(bench, Release.last().built(), SLOWER);
    for (String kind : SLOWER) {
      bench.report(
          "gym." + kind,
          now.path(kind).asDouble(),
          (released == null ? rates.path("cartpole") : released.path(kind)).asDouble(),
          released == null ? "steps/s" : "steps/s, against the last release");
    }
  }

  private static JsonNode rates(Bench bench, Installation measured, List<String> kinds)
      throws IOException {
    String seconds = bench.quick() ? "0.5" : "10";
    return PythonScript.run(
        measured, "steps.py", Stream.concat(Stream.of(seconds), kinds.stream()).toList());
  }
}

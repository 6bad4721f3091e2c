package dev.undercroft.cli.bench.models;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.bench.Benchmark;
import java.io.IOException;
import java.util.List;

/** Steps a second through the Python package's vector environment, beside Gymnasium's CartPole. */
public final class GymBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) throws IOException {
    bench.progress("Stepping vector environments...");
    JsonNode rates = PythonScript.run("steps.py", bench.quick() ? "2" : "15");
    for (String ruleset : List.of("classic", "depths")) {
      bench.report(
          "gym." + ruleset,
          rates.path(ruleset).asDouble(),
          rates.path("cartpole").asDouble(),
          "steps/s");
    }
  }
}

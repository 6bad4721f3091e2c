package dev.undercroft.cli.bench.models;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.bench.Benchmark;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.system.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Steps a second through the Python package's vector environment, beside Gymnasium's CartPole. */
public final class GymBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) throws IOException {
    Installation checkout = Installation.current();
    Path client = checkout.resolve("clients/python");
    String python =
        output(
                "building the Python environment",
                Programs.in(client, client.resolve("check").toString(), "python"))
            .strip();
    ProcessBuilder script =
        Programs.in(client, python, "bench/steps.py", bench.quick() ? "2" : "15");
    script.environment().put("PYTHONPATH", client.resolve("src").toString());
    script.environment().put("UNDERCROFT_COMMAND", checkout.launcher().toString());
    bench.progress("Stepping vector environments...");
    JsonNode rates = new ObjectMapper().readTree(output("the Gymnasium benchmark", script));
    for (String ruleset : List.of("classic", "depths")) {
      bench.report(
          "gym." + ruleset,
          rates.path(ruleset).asDouble(),
          rates.path("cartpole").asDouble(),
          "steps/s");
    }
  }

  private static String output(String purpose, ProcessBuilder program) {
    return Programs.run(purpose, program.redirectError(ProcessBuilder.Redirect.INHERIT), "");
  }
}

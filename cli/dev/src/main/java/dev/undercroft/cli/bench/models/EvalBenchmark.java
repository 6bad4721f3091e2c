package dev.undercroft.cli.bench.models;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.bench.Benchmark;
import java.io.IOException;

/** An evaluation's calls a second with 32 games in parallel, beside one game alone. */
public final class EvalBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) throws IOException {
    bench.progress("Evaluating a mock that takes 200 ms a reply...");
    JsonNode rates = PythonScript.run("calls.py", bench.quick() ? "3" : "60");
    bench.report(
        "eval.parallel", rates.path("many").asDouble(), rates.path("one").asDouble(), "calls/s");
  }
}

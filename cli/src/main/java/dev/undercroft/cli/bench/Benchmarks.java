package dev.undercroft.cli.bench;

import dev.undercroft.cli.bench.engine.EngineBenchmarks;
import java.util.LinkedHashMap;
import java.util.Map;

/** Every benchmark by name, in the order in which they run. */
final class Benchmarks {
  private Benchmarks() {}

  static Map<String, Benchmark> all() {
    Map<String, Benchmark> all = new LinkedHashMap<>();
    // The engine
    all.put("engine", EngineBenchmarks::engine);
    all.put("engine-depths", EngineBenchmarks::depths);
    all.put("fork", EngineBenchmarks::fork);

    // Maps

    // Models
    all.put("tokens", new dev.undercroft.cli.bench.models.TokensBenchmark());
    all.put("gym", new dev.undercroft.cli.bench.models.GymBenchmark());

    // Watching and ranking
    all.put("intervals", new dev.undercroft.cli.results.IntervalsBench());
    all.put("leaderboard", new dev.undercroft.cli.results.LeaderboardBench());

    // The stack

    return all;
  }
}

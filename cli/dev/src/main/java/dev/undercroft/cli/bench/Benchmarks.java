package dev.undercroft.cli.bench;

import dev.undercroft.cli.bench.abuse.AbuseBenchmark;
import dev.undercroft.cli.bench.contest.ContestBenchmark;
import dev.undercroft.cli.bench.engine.EngineBenchmarks;
import dev.undercroft.cli.bench.exam.ExamBenchmark;
import dev.undercroft.cli.bench.faults.FaultsBenchmark;
import dev.undercroft.cli.bench.maps.MapgenBenchmark;
import dev.undercroft.cli.bench.models.EvalBenchmark;
import dev.undercroft.cli.bench.models.GymBenchmark;
import dev.undercroft.cli.bench.models.LearnBenchmark;
import dev.undercroft.cli.bench.models.TokensBenchmark;
import dev.undercroft.cli.bench.ranking.IntervalsBenchmark;
import dev.undercroft.cli.bench.ranking.LeaderboardBenchmark;
import dev.undercroft.cli.bench.review.ReviewBenchmark;
import dev.undercroft.cli.bench.soak.SoakBenchmark;
import dev.undercroft.cli.bench.stack.CrowdBenchmark;
import dev.undercroft.cli.bench.stack.LongGames;
import dev.undercroft.cli.bench.stack.StartBenchmark;
import dev.undercroft.cli.bench.stack.StorageBenchmark;
import dev.undercroft.cli.bench.stack.TurnBenchmarks;
import dev.undercroft.cli.bench.trials.TrialsBenchmark;
import dev.undercroft.cli.bench.watching.SpectateBenchmark;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Every benchmark by name, in the order in which they run. */
final class Benchmarks {
  /** These take up to twenty minutes each, and run only when named. */
  static final Set<String> LONG =
      Set.of("faults", "soak", LearnBenchmark.NAME, AbuseBenchmark.NAME);

  private Benchmarks() {}

  static Map<String, Benchmark> all() {
    Map<String, Benchmark> all = new LinkedHashMap<>();
    // The engine
    all.put("engine", EngineBenchmarks::engine);
    all.put("engine-depths", EngineBenchmarks::depths);
    all.put("fork", EngineBenchmarks::fork);

    // Maps
    all.put("mapgen", new MapgenBenchmark());

    // Models
    all.put("tokens", new TokensBenchmark());
    all.put("gym", new GymBenchmark());
    all.put(LearnBenchmark.NAME, LearnBenchmark::run);
    all.put("eval", new EvalBenchmark());
    all.put("trials", TrialsBenchmark::run);
    all.put("exam", ExamBenchmark::run);
    all.put("review", ReviewBenchmark::run);

    // Watching and ranking
    all.put("spectate", SpectateBenchmark::run);
    all.put("intervals", new IntervalsBenchmark());
    all.put("leaderboard", new LeaderboardBenchmark());

    // The stack. The crowd leaves its games open, so it comes last of the short ones.
    all.put("storage", StorageBenchmark::run);
    all.put("start", StartBenchmark::run);
    all.put("turns", TurnBenchmarks::turns);
    all.put("latency", TurnBenchmarks::latency);
    all.put("long-game", LongGames::longGame);
    all.put("recover", LongGames::recover);
    all.put("crowd", CrowdBenchmark::run);
    all.put("contest", ContestBenchmark::run);
    all.put("faults", FaultsBenchmark::run);
    all.put("soak", SoakBenchmark::run);
    all.put(AbuseBenchmark.NAME, AbuseBenchmark::run);

    return all;
  }
}

package dev.undercroft.cli.bench.contest;

import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.harness.Launcher;
import dev.undercroft.cli.harness.ScratchHome;
import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Failure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Three openings on a new arena with the default limits and budgets: cold with viewers, then warm
 * without and with them. {@code UNDERCROFT_BENCH_HOME} names a running arena to use in its place.
 */
public final class ContestBenchmark {
  private static final double MOST_MILLIS_FOR_A_GAME = 5000;
  private static final int FAULTS_SHOWN = 10;

  private ContestBenchmark() {}

  public static void run(Bench bench) throws InterruptedException {
    String chosen = System.getenv().getOrDefault("UNDERCROFT_BENCH_HOME", "");
    if (!chosen.isEmpty()) {
      measure(bench, new RunningStack(new Home(Path.of(chosen))));
      return;
    }
    try (ScratchHome scratch = new ScratchHome()) {
      bench.progress("starting an arena");
      measure(bench, new Launcher(scratch.home(), Map.of()).up("--without", "web"));
    }
  }

  private static void measure(Bench bench, RunningStack arena) throws InterruptedException {
    int entrants = bench.quick() ? 30 : 300;
    int viewers = bench.quick() ? 100 : 1000;
    int seconds = bench.quick() ? 3 : 10;
    bench.progress(
        "%d entrants start within a second, and %d viewers poll".formatted(entrants, viewers));
    Opening.Result cold = Opening.run(arena, entrants, viewers, seconds);
    Opening.Result alone = Opening.run(arena, entrants, 0, seconds);
    Opening.Result watched = Opening.run(arena, entrants, viewers, seconds);

    String unit = "ms until the last entrant has a game, against no viewers";
    bench.report("contest-start", watched.allStartedMillis(), alone.allStartedMillis(), unit);
    bench.report(
        "contest-start-cold",
        cold.allStartedMillis(),
        alone.allStartedMillis(),
        unit + " and warm");
    bench.report(
        "contest-turn",
        watched.turns().percentile(99),
        alone.turns().percentile(99),
        "ms, p99, against no viewers");
    bench.report(
        "contest-standings",
        watched.pollsInPlay().percentile(99),
        watched.pollsBefore().percentile(99),
        "ms, p99, against the time before the start");

    List<String> broken = new ArrayList<>();
    for (Opening.Result result : List.of(cold, alone, watched)) {
      broken.addAll(result.faults());
      if (result.allStartedMillis() > MOST_MILLIS_FOR_A_GAME) {
        broken.add(
            "the last entrant had a game after %.0f ms".formatted(result.allStartedMillis()));
      }
    }
    broken.stream().limit(FAULTS_SHOWN).forEach(bench::progress);
    if (!broken.isEmpty()) {
      throw new Failure("the arena broke " + broken.size() + " promises");
    }
  }
}

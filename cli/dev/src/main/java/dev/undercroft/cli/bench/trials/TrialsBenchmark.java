package dev.undercroft.cli.bench.trials;

import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Trials;
import java.util.ArrayList;
import java.util.List;

/** Every family and level over 200 seeds. It fails if any promise of trials is not kept. */
public final class TrialsBenchmark {
  private static final int SEEDS = 200;
  private static final int QUICK_SEEDS = 3;

  private TrialsBenchmark() {}

  public static void run(Bench bench) {
    List<String> faults = new ArrayList<>();
    for (Family family : Trials.FAMILIES) {
      int firstSeed = Math.toIntExact(bench.seed() % 1_000_000 * 1_000);
      FamilyReport report = FamilyReport.of(family, firstSeed, bench.quick() ? QUICK_SEEDS : SEEDS);
      bench.progress(report.table());
      faults.addAll(bench.quick() ? report.unproved() : report.shortfalls());
      String name = "trials/" + family.name();
      bench.report(
          name + "/making-median",
          report.levels().stream().mapToDouble(FamilyReport::medianMillis).max().orElseThrow(),
          100,
          "ms at the slowest level, against the limit");
      bench.report(
          name + "/making-worst",
          report.levels().stream().mapToDouble(FamilyReport::worstMillis).max().orElseThrow(),
          2_000,
          "ms, against the limit");
    }
    if (!faults.isEmpty()) {
      throw new Failure(String.join("; ", faults));
    }
  }
}

package dev.undercroft.cli.bench.abuse;

import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.harness.Launcher;
import dev.undercroft.cli.harness.ScratchHome;
import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.upgrade.Release;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A run of abuse on a temporary arena of its own, on loopback. */
public final class AbuseBenchmark {
  public static final String NAME = "abuse";

  private AbuseBenchmark() {}

  public static void run(Bench bench) throws IOException, InterruptedException {
    try (ScratchHome scratch = new ScratchHome()) {
      bench.progress("starting an arena; seed " + bench.seed());
      RunningStack arena = launcher(bench, scratch.home()).up("--without", "web");
      Size size = bench.quick() ? Size.SHORT : Size.FULL;
      Verdict verdict =
          new AbuseRun(arena, arena.http(), size, bench.seed(), bench::progress).run();
      report(bench, verdict);

      List<String> broken = new ArrayList<>(verdict.faults());
      // A short run has too few samples for a p99.
      broken.addAll(bench.quick() ? List.of() : verdict.slowdowns());
      broken.forEach(bench::progress);
      if (!broken.isEmpty()) {
        throw new Failure(
            "the arena broke %d promises with --seed %d; its logs are in %s"
                .formatted(broken.size(), bench.seed(), scratch.keepLogs()));
      }
    }
  }

  private static Launcher launcher(Bench bench, Home home) throws IOException {
    Map<String, String> settings = new HashMap<>(AbuseRun.GATEWAY_SETTINGS);
    settings.put("UNDERCROFT_SEED_SUPPLY", "abuse-" + bench.seed());
    if (!bench.released()) {
      return new Launcher(home, settings);
    }
    settings.put("UNDERCROFT_NO_BUILD", "1");
    return new Launcher(Release.last().built(), home, settings);
  }

  private static void report(Bench bench, Verdict verdict) {
    bench.report("abuse-restarts", count(verdict, Verdict.Row::restarted), 0, "processes");
    bench.report(
        "abuse-failures", count(verdict, Verdict.Row::honestFailures), 0, "honest requests");
    for (Verdict.Latency latency : verdict.latencies()) {
      bench.report(
          "abuse-" + latency.activity(), latency.abused(), latency.calm(), "ms, p99, against calm");
    }
    Verdict.Row worst =
        verdict.rows().stream()
            .max(Comparator.comparingDouble(row -> row.grownBytes() / (double) row.allowedBytes()))
            .orElseThrow();
    bench.report(
        "abuse-disk",
        worst.grownBytes() / 1e6,
        worst.allowedBytes() / 1e6,
        "MB in " + worst.name() + ", against what the budget allows");
  }

  private static int count(Verdict verdict, Function<Verdict.Row, List<String>> cases) {
    return verdict.rows().stream().map(cases).mapToInt(List::size).sum();
  }
}

package dev.undercroft.cli.bench.faults;

import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.bench.stack.BenchArena;
import dev.undercroft.cli.harness.Launcher;
import dev.undercroft.cli.harness.ScratchHome;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Failure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A run of faults on an arena of its own, with two copies of the gateway and of each service. */
public final class FaultsBenchmark {
  private static final int BOTS = 16;
  private static final int VIOLATIONS_SHOWN = 20;

  private FaultsBenchmark() {}

  public static void run(Bench bench) throws IOException, InterruptedException {
    try (ScratchHome scratch = new ScratchHome()) {
      bench.progress("starting an arena with two copies of each application; seed " + bench.seed());
      RunningStack stack = new Launcher(scratch.home(), settings()).up("--replicas", "2");
      try {
        run(bench, stack);
      } catch (Failure failure) {
        Path logs = scratch.keepLogs();
        throw new Failure(
            "with --seed " + bench.seed() + " (the arena's logs are in " + logs + ")", failure);
      }
    }
  }

  /** No process lives long enough here to repay the optimising compiler. */
  private static Map<String, String> settings() {
    Map<String, String> settings = new HashMap<>(BenchArena.NO_LIMITS);
    settings.put("UNDERCROFT_GATEWAY_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
    settings.put("UNDERCROFT_SESSIONS_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
    return settings;
  }

  private static void run(Bench bench, RunningStack stack) throws InterruptedException {
    List<Fault> plan = Fault.plan(bench.seed(), bench.quick() ? 8 : 100, stack.parts());
    FaultRun.Result result =
        new FaultRun(stack, bench::progress)
            .run(plan, bench.seed(), BOTS, bench.quick() ? 5000 : 200_000);
    List<String> violations = result.violations();
    List<String> tampered = result.violationsOfATamperedHistory();
    bench.progress(
        "%d faults, %d ranked games, %d trials, %d games of contests, %d turns, %d retries"
            .formatted(
                plan.size(),
                result.histories().size(),
                result.trials(),
                result.contestGames(),
                result.turns(),
                result.retries()));
    bench.report(
        "faults",
        violations.size(),
        tampered.size(),
        "violations; the baseline has a turn taken out");
    violations.stream().limit(VIOLATIONS_SHOWN).forEach(bench::progress);
    if (!violations.isEmpty()) {
      throw new Failure("the arena broke " + violations.size() + " promises");
    }
    if (tampered.isEmpty()) {
      throw new Failure("the checker missed a turn that was taken out");
    }
  }
}

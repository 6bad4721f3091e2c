package dev.undercroft.cli.bench.exam;

import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.ranking.exam.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The exam's intervals and its cost. It fails if a target is missed. */
public final class ExamBenchmark {
  private static final int EXAMS = 1_000;
  private static final int QUICK_EXAMS = Coverage.SKILLS;
  private static final int SEEDS_A_LEVEL = 5;

  private static final double MAX_HALF_WIDTH = 0.75;
  private static final int MAX_CALLS = 1_000;
  private static final int MAX_TOKENS = 1_500_000;

  private final Bench bench;
  private final List<String> missed = new ArrayList<>();

  private ExamBenchmark(Bench bench) {
    this.bench = bench;
  }

  public static void run(Bench bench) {
    ExamBenchmark benchmark = new ExamBenchmark(bench);
    for (SimulatedPlayer.Curve curve : SimulatedPlayer.Curve.values()) {
      bench.progress("Simulating players for whom " + curve.description + "...");
      benchmark.intervals(curve, "equal", 0);
      benchmark.intervals(curve, "unequal", Coverage.UNEQUAL);
    }
    // A few exams say nothing of coverage.
    if (bench.quick()) {
      benchmark.missed.clear();
    }
    benchmark.cost();
    if (!benchmark.missed.isEmpty()) {
      throw new Failure(String.join("; ", benchmark.missed));
    }
  }

  private void intervals(SimulatedPlayer.Curve curve, String families, double spread) {
    Coverage coverage =
        Coverage.of(
            Subject.all(), curve, spread, bench.quick() ? QUICK_EXAMS : EXAMS, bench.seed());
    String name = "exam." + curve.name().toLowerCase(Locale.ROOT) + "." + families;
    double halfWidth = coverage.overall().meanHalfWidth();
    if (curve == SimulatedPlayer.Curve.HALVING) {
      atMost(name + ".half-width", halfWidth, MAX_HALF_WIDTH, "levels");
    } else {
      bench.report(name + ".half-width", halfWidth, MAX_HALF_WIDTH, "levels; it may be wider");
    }
    covers(name + ".coverage", coverage.overall(), curve);
    bench.report(
        name + ".abilities.half-width",
        coverage.abilities().meanHalfWidth(),
        halfWidth,
        "levels, against the overall interval");
    covers(name + ".abilities.coverage", coverage.abilities(), curve);
  }

  private void covers(String name, Coverage.Intervals intervals, SimulatedPlayer.Curve curve) {
    double percent = intervals.percentCovered();
    bench.report(name, percent, curve.leastCoverage, "% hold the truth, against the target");
    if (percent < curve.leastCoverage) {
      missed.add(name + " is under " + curve.leastCoverage + "%");
    }
  }

  private void cost() {
    bench.progress("The solver takes an exam...");
    ExamCost solver = ExamCost.ofTheSolver(Long.toString(bench.seed()));
    atMost("exam.solver.calls", solver.calls(), MAX_CALLS, "calls");
    atMost("exam.solver.tokens", solver.tokens(), MAX_TOKENS, "input tokens");
    ExamCost most = ExamCost.atWorst(bench.quick() ? 1 : SEEDS_A_LEVEL);
    bench.report("exam.most.calls", most.calls(), solver.calls(), "calls, against the solver's");
    bench.report(
        "exam.most.tokens", most.tokens(), solver.tokens(), "input tokens, against the solver's");
  }

  private void atMost(String name, double value, double limit, String unit) {
    bench.report(name, value, limit, unit + ", against the limit");
    if (value > limit) {
      missed.add(name + " is over its limit");
    }
  }
}

package dev.undercroft.cli.bench.engine;

import static java.util.Objects.requireNonNull;

import dev.undercroft.cli.bench.Bench;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The benchmarks {@code engine}, {@code engine-depths} and {@code fork}. */
public final class EngineBenchmarks {
  private static final double NANOS = 1e9;

  private EngineBenchmarks() {}

  public static void engine(Bench bench) throws IOException, RunnerException {
    List<RecordedGame.FloorVisit> visits =
        RecordedGame.of("classic").stream().flatMap(game -> game.visits().stream()).toList();
    double peer =
        bench
            .peer("field-of-view.js", Map.of("visits", visits, "seconds", bench.quick() ? 1 : 5))
            .path("perSecond")
            .asDouble();
    bench.report("engine", perSecond(bench, "turns", "classic"), peer, "turns/s");
  }

  public static void depths(Bench bench) throws RunnerException {
    bench.report(
        "engine-depths",
        perSecond(bench, "turns", "depths"),
        perSecond(bench, "turns", "classic"),
        "turns/s");
  }

  public static void fork(Bench bench) throws RunnerException {
    bench.report(
        "fork",
        NANOS / perSecond(bench, "copies", "classic"),
        NANOS / perSecond(bench, "turns", "classic"),
        "ns");
  }

  private static double perSecond(Bench bench, String work, String ruleset) throws RunnerException {
    bench.progress("JMH: " + work + " of " + ruleset);
    int rounds = bench.quick() ? 1 : 5;
    var options =
        new OptionsBuilder()
            .include(EngineWork.class.getName() + "\\." + work)
            .param("ruleset", ruleset)
            .forks(1)
            .jvmArgs("-XX:+UseSerialGC", "-Xmx512m")
            .warmupIterations(rounds)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(rounds)
            .measurementTime(TimeValue.seconds(1))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    return requireNonNull(new Runner(options).runSingle().getSecondaryResults().get("done"))
        .getScore();
  }
}

package dev.undercroft.cli.bench.stack;

import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.bench.bare.BarePath;
import dev.undercroft.cli.bench.load.Footprint;
import dev.undercroft.cli.bench.load.Timings;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** Durable turns through the gateway, against the bare path with the same sizes. */
public final class TurnBenchmarks {
  static final int BOTS = 64;

  private TurnBenchmarks() {}

  public static void turns(Bench bench) throws IOException, InterruptedException {
    BenchArena arena = BenchArena.shared(bench);
    Duration time = Duration.ofSeconds(bench.quick() ? 3 : 15);
    double baseline;
    try (BarePath bare = new BarePath(arena, Recording.meanAnswerBytes());
        BotLoad load = BotLoad.on(bare)) {
      WarmUp.path(load, bench);
      baseline = rate(bench, "bare", load, time, bare::footprints);
    }
    WarmUp.arena(arena, bench);
    try (BotLoad load = BotLoad.on(arena)) {
      load.play(BOTS, time.dividedBy(5));
      bench.report(
          "turns",
          rate(bench, "arena", load, time, () -> Footprint.ofParts(arena)),
          baseline,
          "turns/s");
    }
  }

  public static void latency(Bench bench) throws IOException, InterruptedException {
    BenchArena arena = BenchArena.shared(bench);
    Duration time = Duration.ofSeconds(bench.quick() ? 2 : 10);
    Timings baseline;
    try (BarePath bare = new BarePath(arena, Recording.meanAnswerBytes());
        BotLoad load = BotLoad.on(bare)) {
      WarmUp.path(load, bench);
      baseline = alone(load, time);
    }
    WarmUp.arena(arena, bench);
    try (BotLoad load = BotLoad.on(arena)) {
      Timings ours = alone(load, time);
      bench.report("latency", ours.percentile(50), baseline.percentile(50), "ms, median");
      bench.report("latency-p99", ours.percentile(99), baseline.percentile(99), "ms");
    }
  }

  /** The first spell lets the work that the crowd left behind drain. */
  private static Timings alone(BotLoad load, Duration time) throws InterruptedException {
    load.play(1, time.dividedBy(2));
    return load.play(1, time).timings();
  }

  private static double rate(
      Bench bench,
      String path,
      BotLoad load,
      Duration time,
      Supplier<Map<String, Footprint>> processes)
      throws InterruptedException {
    long self = ProcessHandle.current().pid();
    Map<String, Footprint> before = processes.get();
    double ownBefore = Footprint.ofOne(self).cpuSeconds();
    BotLoad.Spell spell = load.play(BOTS, time);
    var line = new StringJoiner(", ", path + ", CPU microseconds a turn: ", "");
    processes
        .get()
        .forEach(
            (name, after) ->
                line.add(
                    name
                        + " "
                        + Math.round(
                            (after.cpuSeconds()
                                    - before.getOrDefault(name, Footprint.NONE).cpuSeconds())
                                * 1e6
                                / spell.turns())));
    line.add(
        "bots "
            + Math.round((Footprint.ofOne(self).cpuSeconds() - ownBefore) * 1e6 / spell.turns()));
    bench.progress(line.toString());
    return spell.rate();
  }
}

package dev.undercroft.cli.bench.stack;

import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.bench.bare.BarePath;
import dev.undercroft.cli.bench.load.Footprint;
import dev.undercroft.cli.system.Waiting;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/**
 * Durable turns through the gateway, against the bare path with the same sizes. A shared machine's
 * speed can drift by more than a target's margin within a minute, so the two are measured
 * alternately.
 */
public final class TurnBenchmarks {
  static final int BOTS = 64;

  private static final int ROUNDS = 8;

  /** Lets Kafka and the spectator finish one interval's work before the next is timed. */
  private static final Duration BETWEEN_INTERVALS = Duration.ofSeconds(1);

  private record Comparison(MeasuredPath ours, MeasuredPath bare) {}

  private TurnBenchmarks() {}

  public static void turns(Bench bench) throws IOException, InterruptedException {
    Comparison comparison = compare(bench, BOTS, Duration.ofSeconds(5));
    bench.progress(comparison.bare().cpuTimes());
    bench.progress(comparison.ours().cpuTimes());
    bench.report(
        "turns", comparison.ours().turnsASecond(), comparison.bare().turnsASecond(), "turns/s");
  }

  public static void latency(Bench bench) throws IOException, InterruptedException {
    Comparison comparison = compare(bench, 1, Duration.ofSeconds(2));
    bench.report(
        "latency", comparison.ours().millis(50), comparison.bare().millis(50), "ms, median");
    bench.report("latency-p99", comparison.ours().millis(99), comparison.bare().millis(99), "ms");
  }

  private static Comparison compare(Bench bench, int bots, Duration interval)
      throws IOException, InterruptedException {
    BenchArena arena = BenchArena.shared(bench);
    WarmUp.arena(arena, bench);
    try (BarePath bare = new BarePath(arena, RequestScript.meanAnswerBytes());
        BotLoad onBare = BotLoad.on(bare);
        BotLoad onArena = BotLoad.on(arena)) {
      WarmUp.path(onBare, bench);
      // Starts each bot's first game.
      onArena.play(bots, interval);
      var comparison =
          new Comparison(
              new MeasuredPath("arena", onArena, () -> Footprint.ofParts(arena)),
              new MeasuredPath("bare", onBare, bare::footprints));
      for (int round = bench.quick() ? 1 : ROUNDS; round > 0; round--) {
        for (MeasuredPath path : List.of(comparison.bare(), comparison.ours())) {
          Waiting.sleep(BETWEEN_INTERVALS);
          path.play(bots, interval);
        }
      }
      return comparison;
    }
  }
}

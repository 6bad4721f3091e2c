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
 * speed drifts by more than a target's margin within a minute, so the two take turns.
 */
public final class TurnBenchmarks {
  static final int BOTS = 64;

  private static final int ROUNDS = 8;

  /** Lets Kafka and the spectator finish one spell's work before the next is timed. */
  private static final Duration BETWEEN_SPELLS = Duration.ofSeconds(1);

  private record Sides(Side ours, Side bare) {}

  private TurnBenchmarks() {}

  public static void turns(Bench bench) throws IOException, InterruptedException {
    Sides sides = compare(bench, BOTS, Duration.ofSeconds(5));
    bench.progress(sides.bare().cpuTimes());
    bench.progress(sides.ours().cpuTimes());
    bench.report("turns", sides.ours().turnsASecond(), sides.bare().turnsASecond(), "turns/s");
  }

  public static void latency(Bench bench) throws IOException, InterruptedException {
    Sides sides = compare(bench, 1, Duration.ofSeconds(2));
    bench.report("latency", sides.ours().millis(50), sides.bare().millis(50), "ms, median");
    bench.report("latency-p99", sides.ours().millis(99), sides.bare().millis(99), "ms");
  }

  private static Sides compare(Bench bench, int bots, Duration spell)
      throws IOException, InterruptedException {
    BenchArena arena = BenchArena.shared(bench);
    WarmUp.arena(arena, bench);
    try (BarePath bare = new BarePath(arena, Recording.meanAnswerBytes());
        BotLoad onBare = BotLoad.on(bare);
        BotLoad onArena = BotLoad.on(arena)) {
      WarmUp.path(onBare, bench);
      // Starts each bot's first game.
      onArena.play(bots, spell);
      var sides =
          new Sides(
              new Side("arena", onArena, () -> Footprint.ofParts(arena)),
              new Side("bare", onBare, bare::footprints));
      for (int round = bench.quick() ? 1 : ROUNDS; round > 0; round--) {
        for (Side side : List.of(sides.bare(), sides.ours())) {
          Waiting.sleep(BETWEEN_SPELLS);
          side.play(bots, spell);
        }
      }
      return sides;
    }
  }
}

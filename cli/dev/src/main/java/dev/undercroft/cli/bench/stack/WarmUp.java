package dev.undercroft.cli.bench.stack;

import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.stack.RunningStack;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;

/** Plays until a path's processes have compiled it. A process is warmed only once. */
final class WarmUp {
  /** Each bot ends two games: the first endings make Java compile much of a turn again. */
  private static final long TURNS = 400_000;

  private static final Duration INTERVAL = Duration.ofSeconds(4);
  private static final Duration LONGEST = Duration.ofMinutes(4);
  private static final Set<Long> WARM = new HashSet<>();

  private WarmUp() {}

  static void arena(RunningStack arena, Bench bench) throws InterruptedException {
    if (WARM.add(arena.pid(App.SESSIONS))) {
      try (BotLoad load = BotLoad.on(arena)) {
        path(load, bench);
      }
    }
  }

  /** By turns and not by time, since a slow machine needs as many as a fast one. */
  static void path(BotLoad load, Bench bench) throws InterruptedException {
    bench.progress("warming up");
    long deadline = System.nanoTime() + LONGEST.toNanos();
    long left = bench.quick() ? TURNS / 100 : TURNS;
    while (left > 0 && System.nanoTime() - deadline < 0) {
      // Many bots starve the JIT compiler of CPU, so they alternate with a single bot.
      left -=
          load.play(TurnBenchmarks.BOTS, INTERVAL).turns()
              + load.play(1, INTERVAL.dividedBy(2)).turns();
    }
  }
}

package dev.undercroft.cli.bench.stack;

import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.stack.RunningStack;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Plays until a path's processes have compiled it. A process is warmed only once. */
final class WarmUp {
  private static final Set<Long> WARM = new HashSet<>();

  private WarmUp() {}

  static void arena(RunningStack arena, Bench bench) throws InterruptedException {
    if (WARM.add(arena.pid(App.SESSIONS))) {
      try (BotLoad load = BotLoad.on(arena)) {
        path(load, bench, Duration.ofSeconds(50));
      }
    }
  }

  static void path(BotLoad load, Bench bench, Duration time) throws InterruptedException {
    bench.progress("warming up");
    Duration spell = time.dividedBy(bench.quick() ? 50 : 5);
    // Compiler threads get next to nothing of two cores beside many bots, so few take turns with
    // them.
    for (int bots : List.of(TurnBenchmarks.BOTS, 1, TurnBenchmarks.BOTS, 1, TurnBenchmarks.BOTS)) {
      load.play(bots, spell);
    }
  }
}

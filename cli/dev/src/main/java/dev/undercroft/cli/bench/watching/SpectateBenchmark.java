package dev.undercroft.cli.bench.watching;

import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.bench.load.LoadConnection;
import dev.undercroft.cli.bench.load.Timings;
import dev.undercroft.cli.bench.stack.BenchArena;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLongArray;

/** {@code bench spectate}. Every request goes through the gateway. */
public final class SpectateBenchmark {
  private static final int VIEWERS = 1000;
  private static final int TURNS_A_SECOND = 20;
  private static final int SCRIPT_BUDGET_KB = 200;

  private final BenchArena arena;
  private final BenchArena.Player player;

  private record Showing(Timings delays, long delivered) {}

  private SpectateBenchmark(BenchArena arena) {
    this.arena = arena;
    this.player = BenchArena.player(arena, "watched");
  }

  public static void run(Bench bench) throws Exception {
    var self = new SpectateBenchmark(BenchArena.shared(bench));
    int turns = TURNS_A_SECOND * (bench.quick() ? 3 : 20);
    bench.progress("warming up");
    self.show(1, bench.quick() ? 100 : 3000, Integer.MAX_VALUE);
    self.show(VIEWERS, turns, TURNS_A_SECOND);
    Showing alone = self.show(1, turns / 2, TURNS_A_SECOND);
    Showing crowd = self.show(VIEWERS, turns, TURNS_A_SECOND);
    bench.report(
        "spectate-turns",
        (double) crowd.delivered(),
        (double) VIEWERS * turns,
        "turns delivered in order, of those played");
    bench.report(
        "spectate-delay",
        crowd.delays().percentile(99),
        alone.delays().percentile(99),
        "ms, p99, 1,000 viewers against one");

    new Seeking(self.arena, self.player).measure(bench);
    bench.report(
        "spectate-script",
        FirstPage.compressedScriptBytes(self.arena.http()) / 1000.0,
        SCRIPT_BUDGET_KB,
        "kB, against the budget");
  }

  /** Plays a game before an audience. A turn's delay counts from when its action was due. */
  private Showing show(int viewers, int turns, int turnsASecond) throws Exception {
    String game = player.create(Map.of("ruleset", BenchArena.ENDLESS, "seed", 1));
    var dueAt = new AtomicLongArray(turns + 1);
    var random = new SplittableRandom(1);
    try (var audience = new Audience(arena.localUrl(), game, viewers, dueAt);
        var connection = new LoadConnection(arena.localUrl(), player.key())) {
      long began = System.nanoTime();
      for (int turn = 1; turn <= turns; turn++) {
        long due = began + TimeUnit.SECONDS.toNanos(turn) / turnsASecond;
        TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
        dueAt.set(turn, due);
        connection.post(
            BenchArena.actionPath(game),
            Seeking.randomStep(random).put("reasoning", "Looking for the stairs.").toString());
      }
      player.abandon(game);
      audience.awaitEnding();
      return new Showing(audience.delays(), audience.delivered());
    }
  }
}

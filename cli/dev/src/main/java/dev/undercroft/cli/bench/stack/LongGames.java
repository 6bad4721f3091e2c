package dev.undercroft.cli.bench.stack;

import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.bench.load.LoadConnection;
import dev.undercroft.cli.bench.load.Threads;
import dev.undercroft.cli.bench.load.Timings;
import dev.undercroft.cli.harness.Faults;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.system.Waiting;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.views.wire.ActionJson;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Games of 10,000 turns, a record each: what their next turn costs, in memory and out of it. */
public final class LongGames {
  private static final int EARLY = 100;
  private static final int GAMES = 16;
  private static final int SAMPLES_A_GAME = 50;

  private final BenchArena arena;
  private final BenchArena.Player player;
  private final int late;

  private LongGames(Bench bench) throws IOException {
    arena = BenchArena.shared(bench);
    player = BenchArena.player(arena, "long");
    late = bench.quick() ? 1000 : 10_000;
  }

  public static void longGame(Bench bench) throws IOException, InterruptedException {
    var games = new LongGames(bench);
    WarmUp.arena(games.arena, bench);
    List<String> old = games.playedTo(games.late);
    List<String> young = games.playedTo(EARLY);
    var ours = new Timings();
    var baseline = new Timings();
    for (int sample = 0; sample < SAMPLES_A_GAME; sample++) {
      games.timeOneTurnOfEach(old, ours);
      games.timeOneTurnOfEach(young, baseline);
    }
    bench.report("long-game", ours.percentile(50), baseline.percentile(50), "ms, median");
    Stream.concat(old.stream(), young.stream()).forEach(games.player::abandon);
  }

  /** A restart empties sessions' memory. Half of the games then only warm its recovery up. */
  public static void recover(Bench bench) throws IOException, InterruptedException {
    var games = new LongGames(bench);
    List<String> all = games.playedTo(games.late);
    new Faults(games.arena).terminate(App.SESSIONS);
    games.arena.awaitAll();
    WarmUp.arena(games.arena, bench);
    games.timeOneTurnOfEach(all.subList(0, GAMES / 2), new Timings());
    Waiting.sleep(Duration.ofSeconds(5));
    var ours = new Timings();
    games.timeOneTurnOfEach(all.subList(GAMES / 2, GAMES), ours);
    var baseline = new Timings();
    for (int sample = 0; sample < SAMPLES_A_GAME; sample++) {
      games.timeOneTurnOfEach(all, baseline);
    }
    bench.report("recover", ours.percentile(50), baseline.percentile(50), "ms, median");
    all.forEach(games.player::abandon);
  }

  private List<String> playedTo(int turn) throws InterruptedException {
    List<String> ids =
        IntStream.range(0, GAMES)
            .mapToObj(seed -> player.create(Map.of("ruleset", BenchArena.ENDLESS, "seed", seed)))
            .toList();
    Threads.run(
        GAMES,
        game -> {
          try (LoadConnection connection = new LoadConnection(arena.localUrl(), player.key())) {
            var random = new SplittableRandom(game);
            for (int played = 0; played < turn; played++) {
              connection.post(
                  BenchArena.actionPath(ids.get(game)), step(random.nextInt(Direction.ALL.size())));
            }
          }
        });
    return ids;
  }

  private void timeOneTurnOfEach(List<String> ids, Timings timings) throws IOException {
    try (LoadConnection connection = new LoadConnection(arena.localUrl(), player.key())) {
      for (String id : ids) {
        String body = step(ThreadLocalRandom.current().nextInt(Direction.ALL.size()));
        long sent = System.nanoTime();
        connection.post(BenchArena.actionPath(id), body);
        timings.add(System.nanoTime() - sent);
      }
    }
  }

  private static String step(int direction) {
    return ActionJson.write(new Action.Move(Direction.ALL.get(direction))).toString();
  }
}

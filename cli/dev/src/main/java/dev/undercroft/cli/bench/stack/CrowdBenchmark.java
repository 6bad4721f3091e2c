package dev.undercroft.cli.bench.stack;

import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.bench.load.Footprint;
import dev.undercroft.cli.bench.load.LoadConnection;
import dev.undercroft.cli.bench.load.Threads;
import dev.undercroft.cli.bench.load.Timings;
import dev.undercroft.cli.parts.App;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * Many games that act seldom, as models do, against few at the same total rate. Requests are due at
 * fixed times and are timed from then, so a stall counts against every request that it delays.
 */
public final class CrowdBenchmark {
  private static final int FEW = 100;
  private static final int SECONDS_BETWEEN_ACTIONS = 10;

  /** Each game has one connection, which keeps its actions in order. */
  private static final int CONNECTIONS = 100;

  private final BenchArena arena;
  private final List<BenchArena.Player> players;
  private final String[] parents = new String[RequestScript.all().size()];

  private record ScriptedGame(String gameId, Iterator<String> rest) {}

  private CrowdBenchmark(BenchArena arena) {
    this.arena = arena;
    this.players =
        Stream.generate(() -> BenchArena.player(arena, "crowd")).limit(CONNECTIONS).toList();
  }

  public static void run(Bench bench) throws IOException, InterruptedException {
    BenchArena arena = BenchArena.shared(bench);
    WarmUp.arena(arena, bench);
    int many = bench.quick() ? 1000 : 10_000;
    int rate = many / SECONDS_BETWEEN_ACTIONS;
    int seconds = bench.quick() ? SECONDS_BETWEEN_ACTIONS : 2 * SECONDS_BETWEEN_ACTIONS;
    int actions = rate * (SECONDS_BETWEEN_ACTIONS + seconds);
    var crowd = new CrowdBenchmark(arena);
    crowd.playParents();
    List<List<ScriptedGame>> small = crowd.open(FEW, actions);
    crowd.act(small, rate, SECONDS_BETWEEN_ACTIONS);
    Timings baseline = crowd.act(small, rate, seconds);
    double emptyHeap = Footprint.liveHeapMegabytes(arena.pid(App.SESSIONS));
    bench.progress("opening " + many + " games");
    List<List<ScriptedGame>> large = crowd.open(many, actions);
    double fullHeap = Footprint.liveHeapMegabytes(arena.pid(App.SESSIONS));
    crowd.act(large, rate, SECONDS_BETWEEN_ACTIONS);
    Timings ours = crowd.act(large, rate, seconds);
    bench.report("crowd", ours.percentile(99), baseline.percentile(99), "ms, p99");
    bench.report("crowd-median", ours.percentile(50), baseline.percentile(50), "ms");
    bench.report("crowd-heap", fullHeap, emptyHeap, "MB live in sessions");
  }

  private void playParents() throws InterruptedException {
    Threads.run(
        parents.length,
        number -> {
          BenchArena.Player player = players.get(number);
          RequestScript game = RequestScript.number(number);
          parents[number] = player.create(Map.of("seed", game.seed()));
          try (LoadConnection connection = new LoadConnection(arena.localUrl(), player.key())) {
            for (String body : game.bodies()) {
              connection.post(BenchArena.actionPath(parents[number]), body);
            }
          }
        });
  }

  /**
   * The games of each connection, with room for so many actions in all. They are forks from every
   * stage of their parents, so that they hold as many floors as games under way do.
   */
  private List<List<ScriptedGame>> open(int games, int actions) throws InterruptedException {
    List<List<ScriptedGame>> connections =
        Stream.<List<ScriptedGame>>generate(ArrayList::new).limit(CONNECTIONS).toList();
    Threads.run(
        CONNECTIONS,
        connection -> {
          for (int number = connection; number < games; number += CONNECTIONS) {
            List<String> bodies = RequestScript.number(number).bodies();
            int turn = (bodies.size() - actions / games) * number / games;
            String id = fork(players.get(connection), parents[number % parents.length], turn);
            connections.get(connection).add(new ScriptedGame(id, bodies.listIterator(turn)));
          }
        });
    return connections;
  }

  private static String fork(BenchArena.Player player, String parent, int turn) {
    return player
        .http()
        .post(BenchArena.GAMES + "/" + parent + "/fork", Map.of("turn", turn))
        .expect(201)
        .json()
        .path("gameId")
        .asText();
  }

  private Timings act(List<List<ScriptedGame>> connections, int rate, int seconds)
      throws InterruptedException {
    var timings = new Timings();
    long start = System.nanoTime() + Duration.ofMillis(500).toNanos();
    Threads.run(
        CONNECTIONS,
        number -> {
          List<ScriptedGame> scriptedGames = connections.get(number);
          try (LoadConnection connection =
              new LoadConnection(arena.localUrl(), players.get(number).key())) {
            for (int request = number; request < rate * seconds; request += CONNECTIONS) {
              long due = start + request * 1_000_000_000L / rate;
              while (System.nanoTime() - due < 0) {
                LockSupport.parkNanos(due - System.nanoTime());
              }
              ScriptedGame scripted =
                  scriptedGames.get(request / CONNECTIONS % scriptedGames.size());
              connection.post(BenchArena.actionPath(scripted.gameId()), scripted.rest().next());
              timings.add(System.nanoTime() - due);
            }
          }
        });
    return timings;
  }
}

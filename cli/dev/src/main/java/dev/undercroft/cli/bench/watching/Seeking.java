package dev.undercroft.cli.bench.watching;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.bench.load.Timings;
import dev.undercroft.cli.bench.stack.BenchArena;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.views.wire.ActionJson;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Asks for stretches of a 10,000-turn replay as the scrubber does. */
record Seeking(BenchArena arena, BenchArena.Player player) {
  private static final int TURNS = 10_000;
  private static final int STRETCH = 50;

  /**
   * The slowest seek over every stretch of a replay that nobody has opened, against its first
   * stretch.
   */
  void measure(Bench bench) {
    int seeks = bench.quick() ? 20 : TURNS / STRETCH;
    for (int seed = 2; seed <= 4; seed++) {
      seekAround(longGame(seed), seeks);
    }
    String game = longGame(5);
    Timings anywhere = seekAround(game, seeks);
    Timings start = new Timings();
    for (int i = 0; i < seeks; i++) {
      seek(game, 0, start);
    }
    bench.report(
        "spectate-seek",
        anywhere.percentile(100),
        start.percentile(100),
        "ms, slowest, anywhere against turn 0");
  }

  static ObjectNode randomStep(SplittableRandom random) {
    return ActionJson.write(
        new Action.Move(Direction.ALL.get(random.nextInt(Direction.ALL.size()))));
  }

  private Timings seekAround(String game, int seeks) {
    List<Integer> stretches = new ArrayList<>(IntStream.range(0, TURNS / STRETCH).boxed().toList());
    Collections.shuffle(stretches, new Random(1));
    Timings timings = new Timings();
    // The last turn first: with no checkpoint laid yet, that is the longest seek there is.
    seek(game, TURNS - STRETCH, timings);
    stretches.subList(0, seeks).forEach(stretch -> seek(game, stretch * STRETCH, timings));
    return timings;
  }

  private void seek(String game, int turn, Timings timings) {
    long asked = System.nanoTime();
    arena
        .http()
        .get("/api/games/" + game + "/frames?count=" + (STRETCH - 1) + "&from=" + turn)
        .expect(200);
    timings.add(System.nanoTime() - asked);
  }

  private String longGame(int seed) {
    String game = player.create(Map.of("ruleset", BenchArena.ENDLESS, "seed", seed));
    var random = new SplittableRandom(seed);
    List<ObjectNode> steps = Stream.generate(() -> randomStep(random)).limit(TURNS).toList();
    player
        .http()
        .post(BenchArena.GAMES + "/" + game + "/input", Map.of("actions", steps))
        .expect(200);
    player.abandon(game);
    // The replay file waits for the ending to arrive, and runs no rules.
    arena.http().get("/api/games/" + game + "/replay").expect(200);
    return game;
  }
}

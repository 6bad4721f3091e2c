package dev.undercroft.cli.bench.abuse;

import dev.undercroft.cli.bench.abuse.Period.Activity;
import dev.undercroft.cli.bench.abuse.Period.Due;
import dev.undercroft.cli.bench.stack.BenchArena;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.system.Waiting;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Outcome;
import dev.undercroft.views.wire.ActionJson;
import dev.undercroft.views.wire.OutcomeJson;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;

/**
 * Ranked bots that wander, a live viewer for each, a viewer of replays, and a player who starts
 * games on chosen seeds. None of them retries: any answer but a success is a failure.
 */
final class HonestUsers implements AutoCloseable {
  private static final int BOTS = 4;
  private static final int SHORTEST_GAME = 50;
  private static final int LONGEST_GAME = 200;
  private static final Duration BETWEEN_TURNS = Duration.ofMillis(50);
  private static final Duration BETWEEN_TURNS_IN_A_HURRY = Duration.ofMillis(5);
  private static final Duration BETWEEN_SEEKS = Duration.ofMillis(100);
  private static final int SEEKS_A_VISIT = 20;
  private static final Duration BETWEEN_CREATES = Duration.ofSeconds(1);
  private static final Duration AFTER_FAILURE = Duration.ofSeconds(1);

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private volatile String gameToStudy = "";
  private volatile Period period;
  private volatile boolean hurrying = true;
  private volatile boolean stopping;

  /** The bots start in a hurry, to warm the arena up. */
  HonestUsers(RunningStack arena, Visitors visitors, long seed, Period warmUp) {
    period = warmUp;
    Random seeds = new Random(seed);
    for (int i = 0; i < BOTS; i++) {
      Http bot = visitors.next().bearer(BenchArena.player(arena, "honest").key());
      Http viewer = visitors.next();
      Random dice = new Random(seeds.nextLong());
      keepDoing(() -> playRanked(bot, viewer, dice));
    }
    Http student = visitors.next();
    keepDoing(() -> seek(student));
    Http player = visitors.next().bearer(BenchArena.player(arena, "honest").key());
    keepDoing(() -> tryASeed(player, seeds.nextInt()));
  }

  /** From now on, records into a new period, at the usual pace. */
  Period beginPeriod() {
    Period next = new Period();
    hurrying = false;
    period = next;
    return next;
  }

  /** Returns once all that was begun has been recorded. */
  @Override
  public void close() {
    stopping = true;
    threads.shutdown();
    if (!Waiting.until(RunningStack.PATIENCE, threads::isTerminated)) {
      period.fail("an honest user was still waiting minutes after the run");
      threads.shutdownNow();
    }
  }

  private void keepDoing(Runnable work) {
    threads.execute(
        () -> {
          while (!stopping) {
            try {
              work.run();
            } catch (RuntimeException e) {
              period.fail(String.valueOf(e.getMessage()));
              Waiting.sleep(AFTER_FAILURE);
            }
          }
        });
  }

  private void playRanked(Http bot, Http spectator, Random dice) {
    String id = create(bot, Map.of());
    try (LiveViewer viewer = new LiveViewer(spectator, id)) {
      long dueAt = System.nanoTime();
      int length = dice.nextInt(SHORTEST_GAME, LONGEST_GAME);
      boolean running = true;
      for (int turn = 1; turn <= length && running && !stopping; turn++) {
        // The warm-up keeps no schedule, or its backlog would count against the calm.
        dueAt =
            hurrying
                ? System.nanoTime() + BETWEEN_TURNS_IN_A_HURRY.toNanos()
                : dueAt + BETWEEN_TURNS.toNanos();
        Due due = await(dueAt);
        viewer.expect(turn, due);
        Action move = new Action.Move(Direction.ALL.get(dice.nextInt(Direction.ALL.size())));
        Answer answer = bot.post(BenchArena.actionPath(id), ActionJson.write(move, "Wandering."));
        due.done(Activity.TURN);
        running =
            OutcomeJson.read(answer.expect(200).json().path("outcome"))
                instanceof Outcome.InProgress;
      }
      if (running) {
        abandon(bot, id);
      }
      viewer.awaitEnding();
    }
    gameToStudy = id;
  }

  private void seek(Http student) {
    long dueAt = System.nanoTime();
    for (int i = 0; i < SEEKS_A_VISIT && !stopping; i++) {
      dueAt += BETWEEN_SEEKS.toNanos();
      Due due = await(dueAt);
      String id = gameToStudy;
      if (!id.isEmpty()) {
        Answer answer = student.get("/api/games/" + id + "/frames?count=" + SHORTEST_GAME);
        due.done(Activity.SEEK);
        answer.expect(200);
      }
    }
  }

  /** A chosen seed waits for mapgen, where a ranked game takes its dungeon from the stock. */
  private static void tryASeed(Http player, int seed) {
    abandon(player, create(player, Map.of("seed", seed)));
    Waiting.sleep(BETWEEN_CREATES);
  }

  private Due await(long dueAt) {
    while (dueAt - System.nanoTime() > 0) {
      LockSupport.parkNanos(dueAt - System.nanoTime());
    }
    return new Due(period, dueAt);
  }

  private static String create(Http player, Map<String, ?> request) {
    return player.post(BenchArena.GAMES, request).expect(201).json().path("gameId").asText();
  }

  private static void abandon(Http player, String id) {
    player.post(BenchArena.GAMES + "/" + id + "/abandon", "").expect(200);
  }
}

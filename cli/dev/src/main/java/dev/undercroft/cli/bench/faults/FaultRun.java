package dev.undercroft.cli.bench.faults;

import dev.undercroft.cli.bench.load.Threads;
import dev.undercroft.cli.bench.stack.BenchArena;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Waiting;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Bots, their viewers, an examinee and an entrant at work while a plan of faults is carried out.
 */
public final class FaultRun {
  private static final Duration BETWEEN_FAULTS = Duration.ofSeconds(1);
  private static final Duration FULL_SPEED_INTO_A_FAULT = Duration.ofSeconds(1);
  private static final Duration THINKING_DURING_REPAIRS = Duration.ofMillis(250);
  private static final int FAULTS_FOR_A_CONTEST = 3;
  private static final String NO_MORE_GAMES = "";

  private final RunningStack stack;
  private final Consumer<String> progress;
  private final String agent;
  private final Gateways gateways;
  private final AtomicInteger turns = new AtomicInteger();
  private final Queue<ClientHistory> histories = new ConcurrentLinkedQueue<>();
  private final Map<String, List<Evidence.Seen>> streams = new ConcurrentHashMap<>();
  private volatile boolean over;
  private volatile Instant slowFrom = Instant.MAX;

  /**
   * All that a run recorded.
   *
   * @param retries how often a bot had to send a request again
   * @param otherViolations answers that were a 500, and what was wrong in exams and contests
   */
  public record Result(
      List<ClientHistory> histories,
      Evidence evidence,
      int turns,
      int retries,
      int trials,
      int contestGames,
      List<String> otherViolations) {
    public List<String> violations() {
      return Stream.concat(
              Checker.violations(histories, evidence).stream(), otherViolations.stream())
          .toList();
    }

    /** What the checker says of the longest game with its middle turn taken out. */
    public List<String> violationsOfATamperedHistory() {
      ClientHistory longest =
          Collections.max(histories, Comparator.comparingInt(history -> history.turns().size()));
      ClientHistory tampered = longest.without(longest.turns().size() / 2);
      return Checker.violations(
          histories.stream().map(history -> history.equals(longest) ? tampered : history).toList(),
          evidence);
    }
  }

  public FaultRun(RunningStack stack, Consumer<String> progress) {
    BenchArena.Player player = BenchArena.player(stack, "faults");
    this.stack = stack;
    this.progress = progress;
    this.agent = player.name();
    this.gateways = new Gateways(stack, player.key());
  }

  /** Goes on until the plan is carried out and the turns are played. */
  public Result run(List<Fault> plan, long seed, int bots, int leastTurns)
      throws InterruptedException {
    List<BlockingQueue<String>> toWatch =
        Stream.<BlockingQueue<String>>generate(LinkedBlockingQueue::new).limit(bots).toList();
    Gateways apart = new Gateways(stack, BenchArena.player(stack, "faults").key());
    var examinee = new RecordingExaminee(apart, new RecordingBot(apart, -seed, turns));
    var entrant =
        new RecordingEntrant(
            stack,
            apart,
            new RecordingBot(apart, ~seed, turns),
            1 + plan.size() / FAULTS_FOR_A_CONTEST);
    Threads.run(
        2 * bots + 3,
        thread -> {
          if (thread < bots) {
            play(new RecordingBot(gateways, seed * bots + thread, turns), toWatch.get(thread));
          } else if (thread < 2 * bots) {
            watch(toWatch.get(thread - bots));
          } else if (thread == 2 * bots) {
            examinee.play(this::paceOrStop);
          } else if (thread == 2 * bots + 1) {
            entrant.play(this::paceOrStop);
          } else {
            inflict(plan, leastTurns);
          }
        });
    progress.accept("checking " + histories.size() + " games");
    List<ClientHistory> all = List.copyOf(histories);
    Evidence evidence = new EvidenceCollector(stack, gateways, agent).gather(all, streams);
    List<String> others =
        Stream.of(examinee.violations(), entrant.violations(), gateways.crashes(), apart.crashes())
            .flatMap(List::stream)
            .toList();
    return new Result(
        all,
        evidence,
        turns.get(),
        gateways.retries() + apart.retries(),
        examinee.games(),
        entrant.games(),
        others);
  }

  private void play(RecordingBot bot, BlockingQueue<String> toWatch) {
    while (!over) {
      String gameId = bot.create();
      toWatch.add(gameId);
      histories.add(bot.play(gameId, this::paceOrStop));
    }
    toWatch.add(NO_MORE_GAMES);
  }

  /**
   * Each fault is injected under full load. The bots then slow down, to leave CPU for the restart.
   */
  private boolean paceOrStop() {
    if (Instant.now().isAfter(slowFrom)) {
      Waiting.sleep(THINKING_DURING_REPAIRS);
    }
    return over;
  }

  private void watch(BlockingQueue<String> games) throws IOException, InterruptedException {
    for (String gameId = games.take(); !gameId.equals(NO_MORE_GAMES); gameId = games.take()) {
      streams.put(gameId, RecordingViewer.watch(gateways, gameId));
    }
  }

  /** Faults are spread evenly over the turns, so that each is injected while games are running. */
  private void inflict(List<Fault> plan, int leastTurns) {
    for (int done = 0; done <= plan.size(); done++) {
      long share = (done + 1L) * leastTurns / (plan.size() + 1);
      do {
        Waiting.sleep(BETWEEN_FAULTS);
      } while (turns.get() < share);
      if (done < plan.size()) {
        progress.accept(
            "fault %d of %d, after %d turns: %s"
                .formatted(done + 1, plan.size(), turns.get(), plan.get(done)));
        slowFrom = Instant.now().plus(FULL_SPEED_INTO_A_FAULT);
        plan.get(done).inflict(stack);
        slowFrom = Instant.MAX;
      }
    }
    over = true;
  }
}

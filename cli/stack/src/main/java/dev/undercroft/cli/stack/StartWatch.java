package dev.undercroft.cli.stack;

import dev.undercroft.cli.system.Waiting;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Waits for a process for as long as it makes progress, since no fixed time suits every machine,
 * and says every minute that it is late.
 */
final class StartWatch {
  private static final Duration BETWEEN_LOOKS = Duration.ofMinutes(1);
  private static final int LOOKS_WITHOUT_PROGRESS = 5;

  /** A process that spins, or logs one complaint for ever, looks as if it made progress. */
  private static final int MOST_LOOKS = 60;

  /** More than a stuck process spends between two looks on saying that it is not ready. */
  private static final Duration REAL_WORK = Duration.ofSeconds(2);

  /** What a process has done so far. */
  record Activity(Duration cpu, long logBytes) {
    static Activity of(long pid, Path log) {
      Duration cpu =
          ProcessHandle.of(pid).stream()
              .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
              .map(process -> process.info().totalCpuDuration())
              .flatMap(Optional::stream)
              .reduce(Duration.ZERO, Duration::plus);
      return new Activity(cpu, log.toFile().length());
    }

    private boolean isProgressSince(Activity earlier) {
      return logBytes != earlier.logBytes || cpu.minus(earlier.cpu).compareTo(REAL_WORK) >= 0;
    }
  }

  private final Duration betweenLooks;
  private final Consumer<String> say;

  StartWatch(Consumer<String> say) {
    this(BETWEEN_LOOKS, say);
  }

  StartWatch(Duration betweenLooks, Consumer<String> say) {
    this.betweenLooks = betweenLooks;
    this.say = say;
  }

  /** Whether the condition came true before the part that should bring it about got stuck. */
  boolean until(BooleanSupplier done, String awaited, String part, Supplier<Activity> activity) {
    Activity before = activity.get();
    int idleLooks = 0;
    for (int look = 1; !Waiting.until(betweenLooks, done); look++) {
      Activity now = activity.get();
      idleLooks = now.isProgressSince(before) ? 0 : idleLooks + 1;
      before = now;
      boolean givingUp = idleLooks == LOOKS_WITHOUT_PROGRESS || look == MOST_LOOKS;
      say.accept(
          "%s %s after %d s; %s %s: see `undercroft logs %s`"
              .formatted(
                  givingUp ? "gave up waiting for" : "still waiting for",
                  awaited,
                  betweenLooks.multipliedBy(look).toSeconds(),
                  part,
                  idleLooks == 0 ? "is working" : "shows no progress",
                  part));
      if (givingUp) {
        return false;
      }
    }
    return true;
  }
}

package dev.undercroft.service.background;

import dev.undercroft.service.errors.Outages;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Repeats work with a pause between rounds. Rounds never overlap, and a failed one is logged. */
@Singleton
public class Scheduler {
  private static final Logger LOG = Logger.getLogger(Scheduler.class);
  private static final Duration AFTER_A_FAILURE = Duration.ofSeconds(1);
  private static final long LONGEST_RETRY_MILLIS = 30_000;

  private final Vertx vertx;
  private volatile boolean stopped;

  Scheduler(Vertx vertx) {
    this.vertx = vertx;
  }

  /** The first round starts at once. */
  public void repeat(String name, Duration pause, Supplier<Uni<?>> round) {
    repeatAfter(Duration.ZERO, name, () -> round.get().replaceWith(pause), pause);
  }

  /** Each round says how long to pause after it: briefly with a backlog, long with no work. */
  public void repeatAtOwnPace(String name, Supplier<Uni<Duration>> round) {
    repeatAfter(Duration.ZERO, name, round, AFTER_A_FAILURE);
  }

  /**
   * Retries with backoff until the work succeeds. What it needs may just be starting, so an outage
   * is logged only once the pauses have reached their longest.
   */
  public void untilDone(String name, Supplier<Uni<?>> work) {
    tryAfter(1, name, work);
  }

  private void repeatAfter(
      Duration pause, String name, Supplier<Uni<Duration>> round, Duration afterAFailure) {
    Consumer<Duration> next = nextPause -> repeatAfter(nextPause, name, round, afterAFailure);
    runAfter(
        pause.toMillis(),
        round,
        next,
        failure -> {
          logFailure(name, failure);
          next.accept(afterAFailure);
        });
  }

  private void tryAfter(long millis, String name, Supplier<Uni<?>> work) {
    runAfter(
        millis,
        () -> work.get().replaceWithVoid(),
        done -> {},
        failure -> {
          if (millis == LONGEST_RETRY_MILLIS || !Outages.isOutage(failure)) {
            logFailure(name, failure);
          }
          tryAfter(Math.min(LONGEST_RETRY_MILLIS, millis * 5 / 4 + 500), name, work);
        });
  }

  private <T> void runAfter(
      long millis, Supplier<Uni<T>> work, Consumer<T> onResult, Consumer<Throwable> onFailure) {
    if (!stopped) {
      vertx.setTimer(
          Math.max(1, millis),
          unused -> {
            if (!stopped) {
              Uni.createFrom().<T>deferred(work::get).subscribe().with(onResult, onFailure);
            }
          });
    }
  }

  void stop(@Observes ShutdownEvent unused) {
    stopped = true;
  }

  /** Logs a failure of background work; an outage needs no stack trace. */
  public static void logFailure(String work, Throwable failure) {
    if (Outages.isOutage(failure)) {
      LOG.warnf("%s must wait: %s", work, failure.toString());
    } else {
      LOG.errorf(failure, "%s failed", work);
    }
  }
}

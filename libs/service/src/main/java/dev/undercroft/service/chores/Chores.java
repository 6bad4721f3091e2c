package dev.undercroft.service.chores;

import dev.undercroft.service.errors.Outages;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Repeats work with a pause between rounds. Rounds never overlap, and a failed one is logged. */
@Singleton
public class Chores {
  private static final Logger LOG = Logger.getLogger(Chores.class);

  private final Vertx vertx;
  private volatile boolean stopped;

  Chores(Vertx vertx) {
    this.vertx = vertx;
  }

  /** The first round starts at once. */
  public void repeat(String name, Duration pause, Supplier<Uni<?>> round) {
    vertx.setTimer(1, unused -> run(name, pause, round));
  }

  void stop(@Observes ShutdownEvent unused) {
    stopped = true;
  }

  private void run(String name, Duration pause, Supplier<Uni<?>> round) {
    if (stopped) {
      return;
    }
    Uni.createFrom()
        .<Object>deferred(round)
        .onTermination()
        .invoke(() -> vertx.setTimer(pause.toMillis(), unused -> run(name, pause, round)))
        .subscribe()
        .with(done -> {}, failure -> report(name, failure));
  }

  /** Logs a failure of background work; an outage needs no stack trace. */
  public static void report(String work, Throwable failure) {
    if (Outages.isOutage(failure)) {
      LOG.warnf("%s must wait: %s", work, failure.toString());
    } else {
      LOG.errorf(failure, "%s failed", work);
    }
  }
}

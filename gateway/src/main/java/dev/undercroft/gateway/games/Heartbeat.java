package dev.undercroft.gateway.games;

import dev.undercroft.gateway.proxy.Call;
import dev.undercroft.gateway.proxy.Service;
import dev.undercroft.gateway.proxy.Upstreams;
import dev.undercroft.service.background.Scheduler;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/**
 * Tells sessions that a gateway is up. Without heartbeats bots cannot reach it, so it pauses games'
 * time-outs. Its answer says whether it can store a turn.
 */
@Singleton
public class Heartbeat {
  private static final Duration PAUSE = Duration.ofSeconds(2);
  private static final Duration TIMEOUT = Duration.ofSeconds(2);

  private final Upstreams upstreams;
  private volatile boolean lastSucceeded;

  Heartbeat(Upstreams upstreams) {
    this.upstreams = upstreams;
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    scheduler.repeat("Sending the heartbeat", PAUSE, () -> UniHelper.toUni(beat()));
  }

  /** After a failure it asks again, since another replica may be up, or this one back. */
  public Future<Boolean> canStoreTurns() {
    return lastSucceeded ? Future.succeededFuture(true) : beat();
  }

  private Future<Boolean> beat() {
    return upstreams
        .send(heartbeat())
        .map(answer -> answer.status() < 300)
        .otherwise(false)
        .onSuccess(succeeded -> lastSucceeded = succeeded);
  }

  private static Call heartbeat() {
    return new Call(Service.SESSIONS, HttpMethod.PUT, "/internal/pulse", Buffer.buffer(0))
        .onceWithin(TIMEOUT);
  }
}

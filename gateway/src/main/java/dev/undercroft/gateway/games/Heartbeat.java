package dev.undercroft.gateway.games;

import dev.undercroft.gateway.proxy.Call;
import dev.undercroft.gateway.proxy.Service;
import dev.undercroft.gateway.proxy.Upstreams;
import dev.undercroft.service.background.Scheduler;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/**
 * Tells sessions that a gateway is up. Without heartbeats bots cannot reach it, so it pauses games'
 * time-outs.
 */
@Singleton
class Heartbeat {
  private static final Duration PAUSE = Duration.ofSeconds(2);
  private static final Duration TIMEOUT = Duration.ofSeconds(2);

  void start(@Observes StartupEvent unused, Scheduler scheduler, Upstreams upstreams) {
    scheduler.repeat(
        "Sending the heartbeat",
        PAUSE,
        () -> upstreams.ask(heartbeat()).onFailure().recoverWithNull());
  }

  private static Call heartbeat() {
    return new Call(Service.SESSIONS, HttpMethod.PUT, "/internal/pulse", Buffer.buffer(0))
        .onceWithin(TIMEOUT);
  }
}

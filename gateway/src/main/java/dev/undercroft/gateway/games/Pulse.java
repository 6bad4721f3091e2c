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

/** Tells sessions that bots can reach it. Games do not time out while no gateway says so. */
@Singleton
class Pulse {
  private static final Duration PAUSE = Duration.ofSeconds(2);
  private static final Duration FOR_AN_ANSWER = Duration.ofSeconds(2);

  void start(@Observes StartupEvent unused, Scheduler scheduler, Upstreams upstreams) {
    scheduler.repeat(
        "Sending the pulse", PAUSE, () -> upstreams.ask(pulse()).onFailure().recoverWithNull());
  }

  private static Call pulse() {
    return new Call(Service.SESSIONS, HttpMethod.PUT, "/internal/pulse", Buffer.buffer(0))
        .onceWithin(FOR_AN_ANSWER);
  }
}

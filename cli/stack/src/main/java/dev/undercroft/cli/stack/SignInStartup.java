package dev.undercroft.cli.stack;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.parts.Part;
import dev.undercroft.cli.stack.TaskGraph.Work;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Waiting;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.time.Duration;

/**
 * Starts Keycloak, and makes the operator's key with it. Games need neither, so a failure here is
 * reported and tried again, and never stops the arena.
 */
final class SignInStartup {
  private static final Duration BETWEEN_TRIES = Duration.ofMinutes(1);

  private final Part keycloak;
  private final OwnKeys keys;
  private final boolean withGateway;
  private final Supervisor supervisor;
  private final SupervisorLog progress;
  private volatile boolean started;
  private volatile boolean keyed;

  SignInStartup(
      Home home,
      Part keycloak,
      boolean withGateway,
      Supervisor supervisor,
      SupervisorLog progress) {
    this.keycloak = keycloak;
    this.keys = new OwnKeys(home);
    this.withGateway = withGateway;
    this.supervisor = supervisor;
    this.progress = progress;
  }

  /** Optional: it lets the download overlap with other work. */
  void installEarly() {
    attempt(keycloak::install);
  }

  void start() {
    attempt(
        () -> {
          keycloak.install();
          supervisor.start(keycloak);
          started = true;
        });
  }

  /** Needs the gateway. Only if there is no working key does it wait for the end of a start. */
  void provideKey(Runnable awaitStart) {
    attempt(
        () -> {
          if (withGateway && !keys.has(Secrets.OPERATOR)) {
            awaitStart.run();
            if (!started) {
              return;
            }
            keys.operator();
          }
          keyed = true;
        });
  }

  void retryWhatFailed() {
    while (!(started && keyed) && !Waiting.until(BETWEEN_TRIES, supervisor::isStopping)) {
      if (!started) {
        start();
      }
      provideKey(() -> {});
    }
  }

  private void attempt(Work work) {
    try {
      work.run();
    } catch (IOException | Failure | BadInput e) {
      if (!supervisor.isStopping()) {
        progress.say(
            "games go on, but signing in and making keys must wait for another try: "
                + e.getMessage());
      }
    }
  }
}

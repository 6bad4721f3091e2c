package dev.undercroft.cli.stack;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.home.HomeLock;
import dev.undercroft.cli.home.StackState;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Signal;
import dev.undercroft.cli.system.Waiting;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Optional;

/** Brings an arena down from outside its supervisor. */
public final class Shutdown {
  private static final Duration TO_STOP_ITS_PARTS = Duration.ofSeconds(90);
  private static final Duration TO_EXIT = Duration.ofSeconds(10);

  private Shutdown() {}

  /** Returns when no process of the home is left, and says whether there was one. */
  public static boolean of(Home home) throws IOException {
    if (!Files.isDirectory(home.resolve("run"))) {
      return false;
    }
    // A supervisor takes the lock a moment before it records itself.
    Waiting.until(TO_EXIT, () -> !HomeLock.isHeld(home) || supervisor(home).isPresent());
    Optional<Long> supervisor = HomeLock.isHeld(home) ? supervisor(home) : Optional.empty();
    supervisor.ifPresent(pid -> stop(home, pid));
    HomeLock lock =
        HomeLock.take(home)
            .orElseThrow(() -> new Failure("another command is using " + home.folder()));
    try (lock) {
      return Stopping.leftovers(home) || supervisor.isPresent();
    }
  }

  private static void stop(Home home, long supervisor) {
    Signal.TERM.send(supervisor);
    Signal.CONT.send(supervisor);
    if (!Waiting.until(TO_STOP_ITS_PARTS, () -> !HomeLock.isHeld(home))) {
      Signal.KILL.send(supervisor);
    }
    Waiting.until(TO_EXIT, () -> !isOurCommand(supervisor));
  }

  private static Optional<Long> supervisor(Home home) {
    return StackState.read(home).map(StackState::supervisor).filter(Shutdown::isOurCommand);
  }

  private static boolean isOurCommand(long pid) {
    return ProcessHandle.of(pid)
        .flatMap(process -> process.info().commandLine())
        .filter(line -> line.contains("-Dundercroft.root="))
        .isPresent();
  }
}

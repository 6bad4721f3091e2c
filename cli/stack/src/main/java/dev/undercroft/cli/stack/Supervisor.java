package dev.undercroft.cli.stack;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.home.StackState;
import dev.undercroft.cli.home.StackState.Child;
import dev.undercroft.cli.home.StackState.Phase;
import dev.undercroft.cli.parts.Address;
import dev.undercroft.cli.parts.Part;
import dev.undercroft.cli.stack.StartWatch.Activity;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Programs;
import dev.undercroft.cli.system.Waiting;
import dev.undercroft.engine.BadInput;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/** Starts parts, restarts those that die, and keeps the home's record of them true. */
final class Supervisor {
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(10);
  private static final int FIRST_START_TRIES = 2;
  private static final int LOG_LINES_SHOWN = 12;

  private final Home home;
  private final Address address;
  private final SupervisorLog progress;
  private final Map<String, Child> children = new LinkedHashMap<>();
  private Phase phase = Phase.STARTING;
  private volatile boolean stopping;

  Supervisor(Home home, Address address, List<Part> parts, SupervisorLog progress) {
    this.home = home;
    this.address = address;
    this.progress = progress;
    parts.forEach(part -> children.put(part.name(), new Child(0, part.port(), false)));
  }

  synchronized void enter(Phase next) {
    phase = next;
    save();
  }

  /** Returns once the part is ready, and keeps it running from then on. */
  void start(Part part) throws IOException {
    long logged = home.log(part.name()).toFile().length();
    for (int tries = 0; tries < FIRST_START_TRIES; tries++) {
      Process process = launch(part);
      if (becomesReady(part, process)) {
        Thread keeper = new Thread(() -> keep(part, process), "keep-" + part.name());
        keeper.setDaemon(true);
        keeper.start();
        return;
      }
    }
    throw new Failure(
        "%s did not start; the end of `undercroft logs %s`:\n%s"
            .formatted(
                part.name(),
                part.name(),
                String.join("\n", Logs.last(home.log(part.name()), logged, LOG_LINES_SHOWN))));
  }

  /** Whether the condition came true while the part made progress. */
  boolean awaitWorkOf(Part part, String awaited, BooleanSupplier done) {
    return new StartWatch(progress::say)
        .until(done, awaited, part.name(), () -> Activity.of(pid(part), home.log(part.name())));
  }

  boolean isStopping() {
    return stopping;
  }

  void stop() {
    Map<String, Child> running;
    synchronized (this) {
      stopping = true;
      running = Map.copyOf(children);
    }
    progress.say("stopping");
    Stopping.stop(home, running);
    StackState.file(home).toFile().delete();
    progress.say("stopped");
  }

  private void keep(Part part, Process first) {
    Process process = first;
    while (true) {
      int status = process.onExit().join().exitValue();
      if (stopping) {
        return;
      }
      progress.say(part.name() + " ended with status " + status + "; restarting it");
      Duration pause = Duration.ZERO;
      for (boolean ready = false; !ready && !stopping; pause = longer(pause)) {
        Waiting.sleep(pause);
        if (Waiting.until(LONGEST_PAUSE, () -> !Files.exists(home.hold(part.name())))) {
          try {
            process = launch(part);
            ready = becomesReady(part, process);
          } catch (IOException | Failure | BadInput e) {
            progress.say("cannot start " + part.name() + ": " + e.getMessage());
          }
        } else {
          pause = Duration.ZERO;
        }
      }
    }
  }

  private static Duration longer(Duration pause) {
    return Duration.ofMillis(Math.min(LONGEST_PAUSE.toMillis(), pause.toMillis() * 2 + 250));
  }

  private Process launch(Part part) throws IOException {
    ProcessBuilder command = part.command();
    // In its own session a part does not get Ctrl-C, so the parts can be stopped in order.
    Programs.find("setsid").ifPresent(setsid -> command.command().add(0, setsid.toString()));
    command.redirectInput(new File("/dev/null")).redirectErrorStream(true);
    command.redirectOutput(Redirect.appendTo(home.log(part.name()).toFile()));
    synchronized (this) {
      if (stopping) {
        throw new Failure("the arena is stopping");
      }
      Process process = command.start();
      record(part, process, false);
      return process;
    }
  }

  private boolean becomesReady(Part part, Process process) {
    String awaited = part.name() + " to start";
    if (awaitWorkOf(part, awaited, () -> !process.isAlive() || part.isReady())
        && process.isAlive()) {
      record(part, process, true);
      progress.say(part.name() + " is ready");
      return true;
    }
    process.destroyForcibly().onExit().join();
    return false;
  }

  private synchronized long pid(Part part) {
    return Objects.requireNonNull(children.get(part.name())).pid();
  }

  private synchronized void record(Part part, Process process, boolean ready) {
    children.put(part.name(), new Child(process.pid(), part.port(), ready));
    save();
  }

  private void save() {
    if (stopping) {
      return;
    }
    long self = ProcessHandle.current().pid();
    try {
      new StackState(self, phase, address.publicUrl(), address.localUrl(), children).write(home);
    } catch (Failure e) {
      // A full disk must not also end the restarting of parts.
      progress.say(String.valueOf(e.getMessage()));
    }
  }
}

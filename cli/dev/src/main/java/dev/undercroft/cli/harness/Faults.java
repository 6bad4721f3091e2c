package dev.undercroft.cli.harness;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.parts.Kafka;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.stack.Stopping;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Signal;
import dev.undercroft.cli.system.Waiting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Breaks the parts of a running arena on purpose, for tests and the fault harness. */
public record Faults(RunningStack stack) {
  /** Ends a fault. */
  public interface Repair extends AutoCloseable {
    /** Returns once the part is up again. */
    @Override
    void close();
  }

  /** Sends SIGKILL and returns once the process is gone. The supervisor then restarts it. */
  public void kill(String part) {
    end(part, Signal.KILL);
  }

  /** Like {@link #kill}, with a signal that lets the part drain. */
  public void terminate(String part) {
    end(part, Stopping.signalFor(part));
  }

  /** Kills the part and keeps it down until the repair. */
  public Repair keepDown(String part) {
    Path hold = stack.home().hold(part);
    onFiles(() -> Files.createDirectories(hold));
    kill(part);
    return () -> {
      onFiles(() -> Files.deleteIfExists(hold));
      stack.awaitUp(part);
    };
  }

  /** Freezes the part, and its child processes, until the repair. */
  public Repair pause(String part) {
    long pid = livePid(part);
    Signal.STOP.send(pid);
    List<Long> children =
        ProcessHandle.of(pid).stream()
            .flatMap(ProcessHandle::children)
            .map(ProcessHandle::pid)
            .toList();
    children.forEach(Signal.STOP::send);
    return () -> {
      children.forEach(Signal.CONT::send);
      Signal.CONT.send(pid);
    };
  }

  /** Kills Kafka and brings it back with no topics, records or offsets. */
  public void wipeKafka() {
    Repair repair = keepDown(Kafka.NAME);
    onFiles(() -> Folders.delete(Kafka.data(stack.home())));
    repair.close();
  }

  private void end(String part, Signal signal) {
    Home home = stack.home();
    long pid = livePid(part);
    signal.send(pid);
    if (!Waiting.until(RunningStack.PATIENCE, () -> !home.runs(pid))) {
      throw new Failure(part + " outlived SIG" + signal);
    }
  }

  private long livePid(String part) {
    stack.awaitUp(part);
    return stack.pid(part);
  }

  private interface FileChange {
    void run() throws IOException;
  }

  private static void onFiles(FileChange work) {
    try {
      work.run();
    } catch (IOException e) {
      throw new Failure("cannot change the home's files", e);
    }
  }
}

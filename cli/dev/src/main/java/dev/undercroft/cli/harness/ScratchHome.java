package dev.undercroft.cli.harness;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.stack.Shutdown;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary home, stopped and deleted when it is closed or this process exits. */
public final class ScratchHome implements AutoCloseable {
  private final Home home;
  private final Thread onExit = new Thread(this::remove);

  public ScratchHome() {
    try {
      // The space makes every test cover paths that contain one.
      home = new Home(Files.createTempDirectory("undercroft scratch-"));
    } catch (IOException e) {
      throw new Failure("cannot make a temporary home", e);
    }
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  public Home home() {
    return home;
  }

  /** Copies the logs to a new temporary folder, which outlasts the home. */
  public Path keepLogs() throws IOException {
    Path logs = Files.createTempDirectory("undercroft-logs-");
    Folders.copy(home.resolve("logs"), logs);
    return logs;
  }

  @Override
  public void close() {
    remove();
    Programs.forget(onExit);
  }

  private synchronized void remove() {
    try {
      Shutdown.of(home);
      Folders.delete(home.folder());
    } catch (IOException e) {
      throw new Failure("cannot remove " + home.folder(), e);
    }
  }
}

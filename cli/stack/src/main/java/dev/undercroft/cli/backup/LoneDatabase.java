package dev.undercroft.cli.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.parts.Database;
import dev.undercroft.cli.parts.Postgres;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Ports;
import dev.undercroft.cli.system.Programs;
import dev.undercroft.cli.system.Signal;
import dev.undercroft.cli.system.Waiting;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;

/** A home's PostgreSQL, running by itself. The caller holds the home's lock. */
public final class LoneDatabase implements AutoCloseable {
  private final Postgres postgres;
  private final Process process;
  private final Thread onExit = new Thread(this::stop);

  /** Makes the data folder if there is none, and returns when the server is ready. */
  public LoneDatabase(Home home) throws IOException {
    postgres = new Postgres(home, Ports.free(), 1);
    postgres.install();
    Path log = home.log(Postgres.NAME);
    process =
        postgres
            .command()
            .redirectErrorStream(true)
            .redirectOutput(Redirect.appendTo(log.toFile()))
            .start();
    Runtime.getRuntime().addShutdownHook(onExit);
    Waiting.until(RunningStack.PATIENCE, () -> !process.isAlive() || postgres.isReady());
    if (!postgres.isReady()) {
      close();
      throw new Failure(
          "PostgreSQL did not start:\n"
              + Programs.lastLines(new String(Files.readAllBytes(log), UTF_8)));
    }
  }

  public Database database() {
    return postgres.database();
  }

  @Override
  public void close() {
    stop();
    Programs.forget(onExit);
  }

  private void stop() {
    if (process.isAlive()) {
      Signal.INT.send(process.pid());
      process.onExit().join();
    }
  }
}

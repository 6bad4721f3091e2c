package dev.undercroft.cli.backup;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.home.HomeLock;
import dev.undercroft.cli.home.StackState;
import dev.undercroft.cli.parts.Postgres;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.stack.Stopping;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code undercroft backup}, of an arena that is running or stopped. */
@Command(
    name = "backup",
    description = "Saves all games, keys, accounts, results, packs and secrets in one file.")
public final class BackupCommand implements Runnable {
  @Parameters(paramLabel = "FILE", description = "The file to write or replace.")
  private Path file = Path.of("");

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    Home home = Home.current();
    Path target = file.toAbsolutePath().normalize();
    if (!Files.exists(Postgres.data(home))) {
      throw new BadInput("there is no arena in " + home.folder());
    }
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new BadInput(file + ": is not a file");
    }
    Path folder = target.resolveSibling("");
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new BadInput(folder + ": is no folder that can be written to");
    }
    try {
      write(home, target);
      spec.commandLine()
          .getOut()
          .println(
              "saved "
                  + file
                  + " ("
                  + Files.size(target) / 1024
                  + " kB); it holds the arena's secrets, so keep it private");
    } catch (IOException | SQLException e) {
      throw new Failure("cannot write the backup " + file, e);
    }
  }

  private static void write(Home home, Path target) throws IOException, SQLException {
    Optional<HomeLock> free = HomeLock.take(home);
    if (free.isEmpty()) {
      RunningStack stack = new RunningStack(home);
      // A part that is still starting may be in the middle of its migrations.
      if (StackState.read(home)
          .filter(state -> state.phase() == StackState.Phase.COMPLETE)
          .isEmpty()) {
        stack.awaitAll();
      }
      stack.awaitUp(Postgres.NAME);
      BackupWriter.write(home, stack.database(), target);
      return;
    }
    try (HomeLock ignored = free.get()) {
      Stopping.leftovers(home);
      try (LoneDatabase server = new LoneDatabase(home)) {
        BackupWriter.write(home, server.database(), target);
      }
    }
  }
}

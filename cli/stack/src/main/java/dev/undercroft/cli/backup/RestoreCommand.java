package dev.undercroft.cli.backup;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.home.HomeLock;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.parts.Database;
import dev.undercroft.cli.parts.Kafka;
import dev.undercroft.cli.parts.Postgres;
import dev.undercroft.cli.stack.Stopping;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code undercroft restore}: the data is made whole in a draft home, and only then moved in. */
@Command(
    name = "restore",
    description = "Brings a backup back into a home whose arena is not running.")
public final class RestoreCommand implements Runnable {
  /** The database comes last: until it is there, the home still counts as empty. */
  private static final List<String> DATA =
      List.of(Kafka.NAME, "secrets.properties", "packs", Postgres.NAME);

  /** The arena that was backed up may since have used these dungeons, and revealed their seeds. */
  private static final String DISCARD_STOCK =
      "do $$ begin delete from dungeon_order; exception when undefined_table then null; end $$";

  @Parameters(paramLabel = "FILE", description = "A file that `undercroft backup` wrote.")
  private Path file = Path.of("");

  @Option(names = "--replace", description = "If the home has data, move it aside first.")
  private boolean replace;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    Home home = Home.current();
    try (BackupFile backup = BackupFile.open(file);
        HomeLock ignored =
            HomeLock.take(home)
                .orElseThrow(
                    () ->
                        new BadInput(
                            "the arena of "
                                + home.folder()
                                + " is running: stop it with `undercroft down`"))) {
      if (Files.exists(Postgres.data(home)) && !replace) {
        throw new BadInput(
            home.folder()
                + " has data already: add --replace to move it aside, or set another "
                + Home.VARIABLE);
      }
      Stopping.leftovers(home);
      Home draft = new Home(home.resolve("restoring"));
      try {
        fill(draft, backup);
        moveAside(home);
        move(draft.folder(), home.folder());
      } finally {
        Folders.delete(draft.folder());
      }
      spec.commandLine()
          .getOut()
          .println(
              "restored the backup of " + backup.createdAt() + "; start it with `undercroft up`");
    } catch (IOException | SQLException e) {
      throw new Failure("cannot restore " + file, e);
    }
  }

  private static void fill(Home draft, BackupFile backup) throws IOException, SQLException {
    Folders.delete(draft.folder());
    draft.create();
    backup.restoreFiles(draft);
    try (LoneDatabase server = new LoneDatabase(draft)) {
      Database database = server.database();
      database.provide();
      backup.restoreSchemas(database);
      database.query(App.SESSIONS, DISCARD_STOCK);
      database.query(Database.SUPERUSER, "analyze");
    }
  }

  private void moveAside(Home home) throws IOException {
    if (Folders.list(home.resolve("packs")).isEmpty()) {
      Files.delete(home.resolve("packs"));
    }
    if (DATA.stream().map(home::resolve).anyMatch(Files::exists)) {
      Path aside = Files.createTempDirectory(home.folder(), "before-restore-");
      move(home.folder(), aside);
      spec.commandLine().getErr().println("moved the earlier data to " + aside);
    }
  }

  private static void move(Path from, Path to) throws IOException {
    for (String name : DATA) {
      if (Files.exists(from.resolve(name))) {
        Files.move(from.resolve(name), to.resolve(name));
      }
    }
  }
}

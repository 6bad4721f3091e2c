package dev.undercroft.cli.parts;

import static dev.undercroft.cli.system.Ports.LOOPBACK;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Programs;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** The database server. Its data folder's own PG_VERSION decides which major version runs. */
public final class Postgres implements Part {
  public static final String NAME = "postgres";

  private final Home home;
  private final int port;
  private final int connections;
  private final Path folder;
  private final PostgresUser user;
  private Path bin = Path.of("");

  public Postgres(Home home, int port, int replicas) {
    this.home = home;
    this.port = port;
    this.connections = 50 + 70 * replicas;
    this.folder = home.resolve(NAME);
    this.user = new PostgresUser(folder);
  }

  public static Path data(Home home) {
    return home.resolve(NAME).resolve("data");
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public int port() {
    return port;
  }

  public Database database() {
    return new Database(home.secrets(), port);
  }

  @Override
  public void install() throws IOException {
    Folders.createPrivate(folder);
    if (!Files.exists(data(home))) {
      bin = PostgresBinaries.find(OptionalInt.empty());
      createCluster();
      return;
    }
    if (!Files.exists(home.secrets().file())) {
      throw new BadInput(home.secrets().file() + " is missing: bring it back from a backup");
    }
    String major = Files.readString(data(home).resolve("PG_VERSION")).strip();
    bin = PostgresBinaries.find(OptionalInt.of(Integer.parseInt(major)));
    Folders.permit(data(home), "rwx------");
    user.takeOwnership();
  }

  @Override
  public ProcessBuilder command() throws IOException {
    removeMisleadingPidFile();
    List<String> command =
        new ArrayList<>(List.of(bin.resolve("postgres").toString(), "-D", user.path("data")));
    for (String setting :
        List.of(
            "cluster_name=" + home.mark(),
            "listen_addresses=" + LOOPBACK,
            "port=" + port,
            "unix_socket_directories=",
            "max_connections=" + connections,
            "fsync=on",
            "synchronous_commit=on",
            "full_page_writes=on",
            "jit=off")) {
      command.addAll(List.of("-c", setting));
    }
    return user.run(command);
  }

  @Override
  public boolean isReady() {
    try (Connection connection = database().connectForMaintenance()) {
      return connection.isValid(5);
    } catch (SQLException notYet) {
      return false;
    }
  }

  /** Made beside its place and then moved, so that an interrupted start leaves no half cluster. */
  private void createCluster() throws IOException {
    Path draft = folder.resolve("draft");
    Path password = folder.resolve("password");
    Folders.delete(draft);
    Folders.createPrivate(draft);
    Folders.writePrivate(
        password, home.secrets().obtain(Secrets.databasePassword(Database.SUPERUSER)));
    try {
      user.takeOwnership();
      Programs.run(
          "initdb",
          user.run(
              List.of(
                  bin.resolve("initdb").toString(),
                  "--pgdata=" + user.path("draft"),
                  "--username=" + Database.SUPERUSER,
                  "--pwfile=" + user.path("password"),
                  "--auth=scram-sha-256",
                  "--encoding=UTF8",
                  "--locale=C",
                  "--data-checksums")));
    } finally {
      Files.delete(password);
    }
    Files.move(draft, data(home));
  }

  /**
   * PostgreSQL will not start if its pid file is empty or names any living process, as it may after
   * a power cut. A file that names a dead one stays: through it the server finds leftover backends.
   */
  private void removeMisleadingPidFile() throws IOException {
    Path file = data(home).resolve("postmaster.pid");
    if (Files.exists(file)) {
      String first = Files.readString(file).lines().findFirst().orElse("").strip();
      if (!first.matches("\\d{1,9}") || isStranger(Long.parseLong(first))) {
        Files.delete(file);
      }
    }
  }

  private boolean isStranger(long pid) {
    return ProcessHandle.of(pid).isPresent() && !home.runs(pid);
  }
}

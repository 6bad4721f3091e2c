package dev.undercroft.cli.backup;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.parts.Database;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;

/**
 * Writes a backup from one snapshot of the database, so the services' data agree while games go on.
 */
final class BackupWriter {
  private BackupWriter() {}

  /** The file appears whole or not at all, and only its owner may read it. */
  static void write(Home home, Database database, Path file) throws IOException, SQLException {
    Path draft = Files.createTempFile(file.getParent(), ".backup", "");
    draft.toFile().deleteOnExit();
    try {
      try (ZipOutputStream zip =
              new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)));
          Connection snapshot = database.connect(Database.SUPERUSER)) {
        snapshot.setAutoCommit(false);
        snapshot.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
        snapshot.setReadOnly(true);
        Map<String, Definitions> schemas = new LinkedHashMap<>();
        for (String role : Database.ROLES) {
          schemas.put(role, writeSchema(zip, snapshot, role));
        }
        Manifest manifest =
            new Manifest(
                Manifest.FORMAT_VERSION, Instant.now().toString(), schemas, writeFiles(zip, home));
        zip.putNextEntry(new ZipEntry(Manifest.NAME));
        zip.write(manifest.json());
      }
      try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Definitions writeSchema(ZipOutputStream zip, Connection snapshot, String role)
      throws IOException, SQLException {
    try (Statement sql = snapshot.createStatement()) {
      sql.execute("set local role " + role);
    }
    Definitions definitions = Definitions.read(snapshot);
    for (Definitions.Table table : definitions.tables()) {
      zip.putNextEntry(new ZipEntry(Manifest.rowsOf(role, table)));
      // The driver writes row by row, and each write to a ZIP file is slow.
      OutputStream rows = new BufferedOutputStream(zip, 1 << 16);
      snapshot
          .unwrap(PGConnection.class)
          .getCopyAPI()
          .copyOut("copy " + table.name() + " (" + table.columns() + ") to stdout", rows);
      rows.flush();
    }
    return definitions;
  }

  private static List<String> writeFiles(ZipOutputStream zip, Home home) throws IOException {
    List<Path> files = new ArrayList<>(List.of(home.secrets().file()));
    try (Stream<Path> packs = Files.walk(home.resolve("packs"), FileVisitOption.FOLLOW_LINKS)) {
      packs.filter(Files::isRegularFile).sorted().forEach(files::add);
    }
    List<String> names = new ArrayList<>();
    for (Path file : files) {
      String name = home.folder().relativize(file).toString();
      zip.putNextEntry(new ZipEntry(Manifest.entryOf(name)));
      Files.copy(file, zip);
      names.add(name);
    }
    return names;
  }
}

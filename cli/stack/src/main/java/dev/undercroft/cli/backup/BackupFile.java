package dev.undercroft.cli.backup;

import com.fasterxml.jackson.core.JacksonException;
import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.parts.Database;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.postgresql.PGConnection;

/** A backup that has been checked from end to end. */
public final class BackupFile implements AutoCloseable {
  private final ZipFile zip;
  private final Manifest manifest;

  private BackupFile(ZipFile zip) throws IOException {
    this.zip = zip;
    try (InputStream in = checked(Manifest.NAME)) {
      this.manifest = Manifest.read(in.readNBytes(Manifest.MAX_BYTES));
    }
    for (String file : manifest.files()) {
      checked(Manifest.entryOf(file)).close();
    }
    for (var schema : manifest.schemas().entrySet()) {
      for (Definitions.Table table : schema.getValue().tables()) {
        checked(Manifest.rowsOf(schema.getKey(), table)).close();
      }
    }
  }

  /** Throws {@link BadInput} for a file that is missing, damaged or no backup. */
  public static BackupFile open(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new BadInput(file + (Files.exists(file) ? ": is not a file" : ": no such file"));
    }
    try {
      ZipFile zip = new ZipFile(file.toFile());
      try {
        return new BackupFile(zip);
      } catch (IOException | RuntimeException e) {
        zip.close();
        throw e;
      }
    } catch (IOException | IllegalArgumentException e) {
      String cause = e instanceof JacksonException ? "its manifest cannot be read" : e.getMessage();
      throw new BadInput(file + ": is damaged or no backup (" + cause + ")");
    }
  }

  String createdAt() {
    return manifest.createdAt();
  }

  void restoreFiles(Home home) throws IOException {
    for (String name : manifest.files()) {
      Path file = home.resolve(name);
      Files.createDirectories(file.getParent());
      try (InputStream in = entry(Manifest.entryOf(name))) {
        Files.copy(in, file);
      }
      Folders.permit(file, "rw-------");
    }
  }

  /**
   * Each schema is filled by its own role, so a backup's statements can do no more than a service.
   */
  void restoreSchemas(Database database) throws IOException, SQLException {
    for (var schema : manifest.schemas().entrySet()) {
      Definitions definitions = schema.getValue();
      try (Connection connection = database.connect(schema.getKey());
          Statement sql = connection.createStatement()) {
        connection.setAutoCommit(false);
        sql.setEscapeProcessing(false);
        sql.execute("set check_function_bodies = off");
        for (String statement : definitions.beforeRows()) {
          sql.execute(statement);
        }
        for (Definitions.Table table : definitions.tables()) {
          try (InputStream rows = entry(Manifest.rowsOf(schema.getKey(), table))) {
            connection
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyIn("copy " + table.name() + " (" + table.columns() + ") from stdin", rows);
          }
        }
        for (String statement : definitions.afterRows()) {
          sql.execute(statement);
        }
        connection.commit();
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private InputStream entry(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new IOException("it has no " + name);
    }
    return zip.getInputStream(entry);
  }

  /** {@link ZipFile} does not compare checksums by itself. */
  private InputStream checked(String name) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(entry(name), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      if (in.getChecksum().getValue() != zip.getEntry(name).getCrc()) {
        throw new IOException("the checksum of " + name + " is wrong");
      }
    }
    return entry(name);
  }
}

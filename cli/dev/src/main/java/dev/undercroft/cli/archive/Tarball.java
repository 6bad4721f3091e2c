package dev.undercroft.cli.archive;

import dev.undercroft.cli.system.Folders;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/** Writes a .tar.gz of one top folder. Anyone may read its files, whatever the builder's umask. */
final class Tarball implements AutoCloseable {
  private static final int PLAIN = 0100644;
  private static final int RUNNABLE = 0100755;

  private final TarArchiveOutputStream tar;
  private final String top;
  private final Map<String, String> jarsByContent = new HashMap<>();

  Tarball(Path file, String top) throws IOException {
    // Jars are compressed already, so a higher level would only take longer.
    var quick = new GzipParameters();
    quick.setCompressionLevel(Deflater.BEST_SPEED);
    this.tar =
        new TarArchiveOutputStream(
            new GzipCompressorOutputStream(
                new BufferedOutputStream(Files.newOutputStream(file)), quick));
    this.top = top;
    tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
    tar.setBigNumberMode(TarArchiveOutputStream.BIGNUMBER_POSIX);
  }

  /** Adds a file, or all the files beneath a folder. */
  void add(String name, Path source) throws IOException {
    for (Path file : Folders.walk(source)) {
      if (Files.isRegularFile(file)) {
        write(Path.of(top, name).resolve(source.relativize(file)).toString(), file);
      }
    }
  }

  @Override
  public void close() throws IOException {
    tar.close();
  }

  /** The five applications share most of their jars, and each is stored once. */
  private void write(String name, Path file) throws IOException {
    String twin = name.endsWith(".jar") ? jarsByContent.putIfAbsent(digest(file), name) : null;
    var entry =
        new TarArchiveEntry(name, twin == null ? TarConstants.LF_NORMAL : TarConstants.LF_LINK);
    entry.setMode(Files.isExecutable(file) ? RUNNABLE : PLAIN);
    entry.setModTime(Files.getLastModifiedTime(file).toMillis() / 1000 * 1000);
    if (twin == null) {
      entry.setSize(Files.size(file));
      tar.putArchiveEntry(entry);
      Files.copy(file, tar);
    } else {
      entry.setLinkName(twin);
      tar.putArchiveEntry(entry);
    }
    tar.closeArchiveEntry();
  }

  private static String digest(Path file) throws IOException {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JDK has SHA-256", e);
    }
  }
}

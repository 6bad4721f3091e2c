package dev.undercroft.cli.parts;

import dev.undercroft.cli.system.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/** Unpacks archives, never outside the folder that it was given. */
public final class Archives {
  private static final int OWNER_MAY_RUN = 0b001_000_000;

  private Archives() {}

  static void unzip(Path zip, Path folder) throws IOException {
    try (ZipFile archive = new ZipFile(zip.toFile())) {
      for (ZipEntry entry : archive.stream().toList()) {
        try (InputStream content = archive.getInputStream(entry)) {
          write(inside(folder, entry.getName()), entry.isDirectory(), content);
        }
      }
    }
  }

  /** Symbolic links may only name a file beside them, as a library's short names do. */
  public static void untar(InputStream tar, Path folder) throws IOException {
    TarArchiveInputStream archive = new TarArchiveInputStream(tar);
    for (TarArchiveEntry entry; (entry = archive.getNextEntry()) != null; ) {
      Path target = inside(folder, entry.getName());
      if (entry.isSymbolicLink()) {
        if (!entry.getLinkName().matches("\\w[\\w.+-]*")) {
          throw new IOException("the link " + entry.getName() + " leads out of its folder");
        }
        Files.createDirectories(target.getParent());
        Files.createSymbolicLink(target, Path.of(entry.getLinkName()));
      } else {
        write(target, entry.isDirectory(), archive);
        boolean runs = entry.isDirectory() || (entry.getMode() & OWNER_MAY_RUN) != 0;
        Folders.permit(target, runs ? "rwxr-xr-x" : "rw-r--r--");
      }
    }
  }

  private static void write(Path target, boolean isFolder, InputStream content) throws IOException {
    Files.createDirectories(isFolder ? target : target.getParent());
    if (!isFolder) {
      Files.copy(content, target);
    }
  }

  private static Path inside(Path folder, String name) throws IOException {
    Path target = folder.resolve(name).normalize();
    if (!target.startsWith(folder.normalize())) {
      throw new IOException("the entry " + name + " leads out of its folder");
    }
    return target;
  }
}

package dev.undercroft.cli.parts;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.system.Folders;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Servers' programs, unpacked once for all of a user's homes. Nothing writes to them after. */
record Cache(Path folder) {
  /** Fills an empty folder. */
  interface Filler {
    void fill(Path folder) throws IOException;
  }

  static Cache ofUser() {
    String chosen = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    Path caches = chosen.isEmpty() ? Home.ofUser().resolve(".cache") : Path.of(chosen);
    return new Cache(caches.toAbsolutePath().resolve("undercroft"));
  }

  /** The entry's folder. One that an interrupted run left half filled is filled again. */
  Path entry(String versionedName, Filler filler) throws IOException {
    Path entry = folder.resolve(versionedName);
    Path complete = entry.resolve(".complete");
    if (Files.exists(complete)) {
      return entry;
    }
    Files.createDirectories(folder);
    try (FileChannel lock =
        FileChannel.open(folder.resolve(versionedName + ".lock"), CREATE, WRITE)) {
      lock.lock();
      if (!Files.exists(complete)) {
        Folders.delete(entry);
        filler.fill(Files.createDirectories(entry));
        Files.createFile(complete);
      }
    }
    return entry;
  }
}

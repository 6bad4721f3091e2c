package dev.undercroft.cli.parts;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.system.Folders;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Programs, unpacked once for all of a user's homes. Nothing writes to them after. */
public record Cache(Path folder) {
  private static final String COMPLETE = ".complete";

  /** Fills an empty folder. */
  public interface Filler {
    void fill(Path folder) throws IOException;
  }

  public static Cache ofUser() {
    String chosen = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    Path caches = chosen.isEmpty() ? Home.ofUser().resolve(".cache") : Path.of(chosen);
    return new Cache(caches.toAbsolutePath().resolve("undercroft"));
  }

  /** The entry's folder, if it has been filled. */
  public Optional<Path> find(String versionedName) {
    return Optional.of(folder.resolve(versionedName))
        .filter(entry -> Files.exists(entry.resolve(COMPLETE)));
  }

  /** The entry's folder. One that an interrupted run left half filled is filled again. */
  public Path entry(String versionedName, Filler filler) throws IOException {
    Path entry = folder.resolve(versionedName);
    Path complete = entry.resolve(COMPLETE);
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

package dev.undercroft.cli.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;

/** Whole folders, and files that only their owner may read. */
public final class Folders {
  private Folders() {}

  /** The path and all beneath it, parents first; nothing if it does not exist. */
  public static List<Path> walk(Path path) {
    if (!Files.exists(path, NOFOLLOW_LINKS)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(path)) {
      return paths.sorted().toList();
    } catch (IOException e) {
      throw new Failure("cannot read " + path, e);
    }
  }

  /** What is directly in the folder, sorted; nothing if it does not exist. */
  public static List<Path> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.list(folder)) {
      return paths.sorted().toList();
    } catch (IOException e) {
      throw new Failure("cannot read " + folder, e);
    }
  }

  public static void delete(Path path) throws IOException {
    List<Path> paths = walk(path);
    for (int i = paths.size() - 1; i >= 0; i--) {
      Files.deleteIfExists(paths.get(i));
    }
  }

  public static void copy(Path from, Path to) throws IOException {
    for (Path source : walk(from)) {
      Path target = to.resolve(from.relativize(source).toString());
      if (Files.isDirectory(source, NOFOLLOW_LINKS)) {
        Files.createDirectories(target);
      } else {
        Files.createDirectories(target.getParent());
        Files.copy(source, target, COPY_ATTRIBUTES, REPLACE_EXISTING, NOFOLLOW_LINKS);
      }
    }
  }

  public static Path createPrivate(Path folder) throws IOException {
    Files.createDirectories(folder);
    return permit(folder, "rwx------");
  }

  public static Path permit(Path path, String permissions) throws IOException {
    return Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
  }

  /**
   * Replaces a file with one that only its owner reads: whole or not at all, even in a power cut.
   */
  public static void writePrivate(Path file, String text) throws IOException {
    Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".draft", "");
    Files.write(draft, text.getBytes(UTF_8));
    try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
    Files.move(draft, file, ATOMIC_MOVE);
  }
}

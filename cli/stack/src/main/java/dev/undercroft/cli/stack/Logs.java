package dev.undercroft.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.system.Folders;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The parts' log files. */
final class Logs {
  private static final long LARGEST_BYTES = 16 << 20;
  private static final String SUFFIX = ".log";

  private Logs() {}

  static List<String> names(Home home) {
    return Folders.list(home.resolve("logs")).stream()
        .map(file -> file.getFileName().toString())
        .filter(name -> name.endsWith(SUFFIX))
        .map(name -> name.substring(0, name.length() - SUFFIX.length()))
        .toList();
  }

  /** The bytes from an offset on, at most as many as a log holds before it is rotated. */
  static byte[] from(Path log, long offset) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(log.toFile(), "r")) {
      byte[] bytes = new byte[(int) Math.max(0, Math.min(LARGEST_BYTES, file.length() - offset))];
      file.seek(offset);
      return file.read(bytes) == bytes.length ? bytes : new byte[0];
    }
  }

  /** The last lines since an offset, without the frames of stack traces. */
  static List<String> last(Path log, long offset, int count) throws IOException {
    List<String> lines =
        new String(from(log, offset), UTF_8)
            .lines()
            .filter(line -> !line.isBlank() && !line.matches("\\s+(at |\\.\\.\\. ).*"))
            .toList();
    return lines.subList(Math.max(0, lines.size() - count), lines.size());
  }

  /** Copies and empties each large log, since its writer keeps the file open. */
  static void rotate(Home home) throws IOException {
    for (String name : names(home)) {
      Path log = home.log(name);
      if (Files.size(log) > LARGEST_BYTES) {
        Files.copy(log, log.resolveSibling(name + SUFFIX + ".1"), REPLACE_EXISTING);
        try (FileChannel file = FileChannel.open(log, WRITE)) {
          file.truncate(0);
        }
      }
    }
  }
}

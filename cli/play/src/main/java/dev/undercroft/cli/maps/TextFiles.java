package dev.undercroft.cli.maps;

import dev.undercroft.engine.BadInput;
import dev.undercroft.procgen.text.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Reads a user's file, or says in one line why not. */
final class TextFiles {
  private static final int MOST_BYTES = 4_000_000;

  private TextFiles() {}

  static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new BadInput(file + " is larger than " + MOST_BYTES + " bytes");
      }
      return Texts.decode(bytes);
    } catch (IOException e) {
      throw new BadInput("cannot read " + file + ": " + reason(e));
    }
  }

  static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    return failure instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(failure.getMessage());
  }

  /** Puts the file's name before a fault that is found in it. */
  static <T> T within(Object file, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (BadInput fault) {
      throw new BadInput(file + ": " + fault.getMessage());
    }
  }
}

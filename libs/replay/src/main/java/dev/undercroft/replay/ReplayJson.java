package dev.undercroft.replay;

import dev.undercroft.engine.BadInput;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The replay file. docs/replays.md describes its fields and limits. */
public final class ReplayJson {
  /** The version that is written. Every earlier one stays readable. */
  public static final int FORMAT_VERSION = 1;

  private ReplayJson() {}

  public static byte[] write(Replay replay) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(replay, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Writes the replay, and leaves the stream open. */
  public static void write(Replay replay, OutputStream out) throws IOException {
    ReplayWriter.write(replay, out);
  }

  /**
   * Reads a replay without checking its claim; {@link Verifier} does that.
   *
   * @throws BadInput naming the field or line at fault
   */
  public static Replay read(byte[] json) {
    try {
      return ReplayReader.read(new ByteArrayInputStream(json));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads a replay's file.
   *
   * @throws BadInput naming the file, and the field or line at fault
   */
  public static Replay read(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInput(file + ": is a folder, not a replay");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return ReplayReader.read(in);
    } catch (NoSuchFileException e) {
      throw new BadInput(file + ": no such file");
    } catch (AccessDeniedException e) {
      throw new BadInput(file + ": permission denied");
    } catch (IOException | BadInput e) {
      throw new BadInput(file + ": " + e.getMessage());
    }
  }
}

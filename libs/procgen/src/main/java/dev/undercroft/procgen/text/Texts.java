package dev.undercroft.procgen.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Optional;

/** Text as editors on any system save it. */
public final class Texts {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private Texts() {}

  /** UTF-16 if it starts with that mark, else UTF-8 if it is valid, else Latin-1. */
  public static String decode(byte[] bytes) {
    if (bytes.length >= 2
        && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] == -2 && bytes[1] == -1))) {
      return new String(bytes, UTF_16);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, ISO_8859_1);
    }
  }

  /** The lines, whatever ends them, without byte order marks or blanks at their ends. */
  public static List<String> lines(String text) {
    return text.replace(BYTE_ORDER_MARK, "")
        .replace('\u00a0', ' ')
        .lines()
        .map(String::stripTrailing)
        .toList();
  }

  /** A file that ships in this library. */
  public static String resource(String path) {
    return findResource(path).orElseThrow();
  }

  /**
   * A shipped file as a revision has it. A released file is never edited: revision 2 of {@code
   * names.cfg} is {@code names-2.cfg}, and a file that a revision leaves alone needs no copy.
   */
  public static Optional<String> findResource(String path, int revision) {
    return revision <= 1
        ? findResource(path)
        : findResource(path.replace(".", "-" + revision + "."))
            .or(() -> findResource(path, revision - 1));
  }

  public static Optional<String> findResource(String path) {
    try (InputStream in = Texts.class.getResourceAsStream("/dev/undercroft/procgen/" + path)) {
      return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

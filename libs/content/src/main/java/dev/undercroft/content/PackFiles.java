package dev.undercroft.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The YAML files of one ruleset, by name. As one text, which games and replays store, it is the
 * line {@code undercroft-pack 1}, then for each file a line with its length and name, then the
 * file.
 */
record PackFiles(SortedMap<String, String> files) {
  private static final int MAX_BYTES = 256 * 1024;
  private static final int MAX_FILES = 100;
  private static final String HEADER = "undercroft-pack 1\n";
  private static final Pattern FILE_LINE = Pattern.compile("(\\d{1,7}) ([^\n]+)\n");
  private static final List<String> BUILT_IN_FILES =
      List.of("ruleset", "terrain", "monsters", "items", "floors", "achievements", "lessons");

  static PackFiles builtIn(String id) {
    SortedMap<String, String> files = new TreeMap<>();
    for (String part : BUILT_IN_FILES) {
      try (InputStream in =
          PackFiles.class.getResourceAsStream(
              "/rulesets/" + id.replace('@', '-') + "/" + part + ".yaml")) {
        if (in != null) {
          files.put(id + "/" + part + ".yaml", new String(in.readAllBytes(), UTF_8));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new PackFiles(files);
  }

  /** A folder's YAML files, or one such file. */
  static PackFiles read(Path pack) {
    if (!Files.exists(pack)) {
      throw new BadInput(pack + ": no such folder");
    }
    try (Stream<Path> listed = Files.isDirectory(pack) ? Files.list(pack) : Stream.of(pack)) {
      List<Path> paths = listed.filter(PackFiles::isYaml).limit(MAX_FILES + 1).toList();
      if (paths.isEmpty() || paths.size() > MAX_FILES) {
        throw new BadInput(pack + ": a content pack needs from 1 to " + MAX_FILES + " .yaml files");
      }
      SortedMap<String, String> files = new TreeMap<>();
      long bytes = 0;
      for (Path path : paths) {
        bytes += Files.size(path);
        if (bytes > MAX_BYTES) {
          throw new BadInput(
              pack + ": a content pack may hold at most " + MAX_BYTES / 1024 + " kB");
        }
        files.put(path.getFileName().toString().replaceAll("\\p{Cntrl}", "?"), textOf(path));
      }
      return new PackFiles(files);
    } catch (IOException e) {
      throw new BadInput(pack + ": cannot be read (" + e.getMessage() + ")");
    }
  }

  static boolean isYaml(Path path) {
    return Files.isRegularFile(path)
        && path.getFileName().toString().matches("(?is)[^.].*\\.ya?ml");
  }

  static PackFiles fromText(String text) {
    if (!text.startsWith(HEADER)) {
      throw new BadInput("the content pack is in a format that this release lacks");
    }
    if (text.length() > 2 * MAX_BYTES) {
      throw new BadInput("the content pack is too large");
    }
    SortedMap<String, String> files = new TreeMap<>();
    Matcher line = FILE_LINE.matcher(text);
    for (int at = HEADER.length(); at < text.length(); ) {
      if (!line.region(at, text.length()).lookingAt()
          || Integer.parseInt(line.group(1)) > text.length() - line.end()) {
        throw new BadInput("the content pack is damaged at character " + at);
      }
      at = line.end() + Integer.parseInt(line.group(1));
      files.put(line.group(2), text.substring(line.end(), at));
    }
    return new PackFiles(files);
  }

  String toText() {
    StringBuilder text = new StringBuilder(HEADER);
    files.forEach(
        (name, content) ->
            text.append(content.length()).append(' ').append(name).append('\n').append(content));
    return text.toString();
  }

  /** Without its byte order mark and with plain line ends, so that an editor changes no hash. */
  private static String textOf(Path path) throws IOException {
    byte[] bytes = Files.readAllBytes(path);
    boolean utf16 = bytes.length > 1 && (bytes[0] ^ bytes[1]) == 1 && (bytes[0] | 1) == -1;
    try {
      String text =
          (utf16 ? StandardCharsets.UTF_16 : UTF_8)
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes))
              .toString();
      return text.replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
    } catch (CharacterCodingException e) {
      throw new BadInput(path.getFileName() + ":1: the file is not UTF-8 text");
    }
  }
}

package dev.undercroft.testing;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads which topics an application consumes, so that tests use its real subscriptions. */
final class Subscriptions {
  private static final Path SETTINGS = Path.of("src/main/resources/application.properties");
  private static final Pattern KEY = Pattern.compile("mp\\.messaging\\.incoming\\.(.+)\\.topics?");

  private Subscriptions() {}

  /** The topics of each incoming channel. */
  static Map<String, List<String>> ofThisModule() {
    var settings = new Properties();
    try (Reader file = Files.newBufferedReader(SETTINGS)) {
      settings.load(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, List<String>> topics = new TreeMap<>();
    for (String name : settings.stringPropertyNames()) {
      Matcher key = KEY.matcher(name);
      if (key.matches()) {
        topics.put(key.group(1), List.of(settings.getProperty(name).split(",")));
      }
    }
    return topics;
  }
}

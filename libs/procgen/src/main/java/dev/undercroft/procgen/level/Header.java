package dev.undercroft.procgen.level;

import dev.undercroft.procgen.text.Quoted;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The {@code name: value} lines of a text level. */
final class Header {
  private static final List<String> NAMES =
      List.of(
          "title", "author", "format", "version", "legend", "dark", "moves", "sight", "kit", "win",
          "turns");

  private final Map<String, Line> values = new HashMap<>();
  private final Findings findings;

  Header(Findings findings) {
    this.findings = findings;
  }

  void put(Line line, String name, String value) {
    String key = name.toLowerCase(Locale.ROOT);
    if (!NAMES.contains(key)) {
      findings.report(
          line.fault(
              "unknown header " + Quoted.of(name) + "; there are " + String.join(", ", NAMES)));
    } else if (values.put(key, line.with(value.strip())) != null) {
      findings.report(
          line.fault("the level already has a " + key + " line; put a line of --- between levels"));
    }
  }

  String text(String name, String absent) {
    Line value = values.get(name);
    return value == null || value.text().isEmpty() ? absent : value.text();
  }

  /** Whether the value is the one word, and not the other. */
  boolean is(String name, String word, String otherWord, boolean absent) {
    Line value = values.get(name);
    if (value == null) {
      return absent;
    }
    String given =
        value
            .text()
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^true$", "yes")
            .replaceFirst("^false$", "no");
    if (!given.equals(word) && !given.equals(otherWord)) {
      findings.report(
          value.fault(
              name + " is " + word + " or " + otherWord + ", not " + Quoted.of(value.text())));
      return absent;
    }
    return given.equals(word);
  }

  /** From 1 to the most; 0 if it is absent. */
  int number(String name, int most) {
    Line value = values.get(name);
    if (value == null) {
      return 0;
    }
    if (!value.text().matches("[1-9]\\d{0,8}") || Integer.parseInt(value.text()) > most) {
      findings.report(
          value.fault(
              name
                  + " is "
                  + (most == 1 ? "1" : "from 1 to " + most)
                  + ", not "
                  + Quoted.of(value.text())));
      return 0;
    }
    return Integer.parseInt(value.text());
  }
}

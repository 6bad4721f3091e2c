package dev.undercroft.wheel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The client's pyproject.toml. It reads only strings and lists of strings on one line, and a test
 * of the client compares the result with its build backend's.
 */
record Pyproject(String text) {
  private static final Pattern SETTING = Pattern.compile("([\\w-]+) = (.*)");
  private static final Pattern STRING = Pattern.compile("\"([^\"]*)\"");

  String value(String key) {
    return values(key).get(0);
  }

  /** The wheel's METADATA file, without the description that follows it. */
  String metadata() {
    var out = new StringBuilder("Metadata-Version: 2.4\n");
    add(out, "Name", "name");
    add(out, "Version", "version");
    add(out, "Summary", "description");
    add(out, "License-Expression", "license");
    add(out, "License-File", "license-files");
    add(out, "Classifier", "classifiers");
    add(out, "Requires-Python", "requires-python");
    add(out, "Requires-Dist", "dependencies");
    table("project.optional-dependencies")
        .forEach(
            (extra, needs) -> {
              out.append("Provides-Extra: " + extra + "\n");
              needs.forEach(
                  need -> out.append("Requires-Dist: " + need + "; extra == '" + extra + "'\n"));
            });
    return out.append("Description-Content-Type: text/markdown\n").toString();
  }

  private void add(StringBuilder out, String header, String key) {
    values(key).forEach(value -> out.append(header + ": " + value + "\n"));
  }

  private List<String> values(String key) {
    List<String> values = table("project").getOrDefault(key, List.of());
    if (values.isEmpty()) {
      throw new IllegalStateException("pyproject.toml must have " + key + " on one line");
    }
    return values;
  }

  private Map<String, List<String>> table(String name) {
    Map<String, List<String>> table = new LinkedHashMap<>();
    text.lines()
        .dropWhile(line -> !line.equals("[" + name + "]"))
        .skip(1)
        .takeWhile(line -> !line.startsWith("["))
        .map(SETTING::matcher)
        .filter(Matcher::matches)
        .forEach(setting -> table.put(setting.group(1), strings(setting.group(2))));
    return table;
  }

  private static List<String> strings(String value) {
    return STRING.matcher(value).results().map(found -> found.group(1)).toList();
  }
}

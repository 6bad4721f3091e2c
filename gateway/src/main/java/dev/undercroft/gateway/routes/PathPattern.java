package dev.undercroft.gateway.routes;

import java.util.List;

/**
 * A path in which {@code {name}} matches any one segment, and a final {@code **} matches any number
 * of segments, or none.
 */
public final class PathPattern {
  private static final String REST = "**";

  private final String text;
  private final List<String> fixed;
  private final boolean openEnded;

  PathPattern(String text) {
    List<String> segments = segmentsOf(text);
    this.text = text;
    this.openEnded = text.endsWith(REST);
    this.fixed = openEnded ? List.copyOf(segments.subList(0, segments.size() - 1)) : segments;
  }

  static List<String> segmentsOf(String path) {
    return List.of(path.substring(1).split("/", -1));
  }

  boolean matches(List<String> segments) {
    if (openEnded ? segments.size() < fixed.size() : segments.size() != fixed.size()) {
      return false;
    }
    for (int i = 0; i < fixed.size(); i++) {
      String expected = fixed.get(i);
      if (!expected.startsWith("{") && !expected.equals(segments.get(i))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return text;
  }
}

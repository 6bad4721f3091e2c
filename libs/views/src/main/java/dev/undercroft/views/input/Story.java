package dev.undercroft.views.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The messages of the turns that one input played. */
final class Story {
  private static final int LATEST = 20;

  /** Far more than any macro gives. Only a long list of actions can pass it. */
  private static final int MOST_DISTINCT = 200;

  private final Deque<String> latest = new ArrayDeque<>();

  /** In the order of each message's last telling, so that the story ends as the last turn did. */
  private final Map<String, Integer> counts = new LinkedHashMap<>();

  private int leftOut;

  void add(String message) {
    latest.add(message);
    if (latest.size() > LATEST) {
      latest.removeFirst();
    }
    Integer before = counts.remove(message);
    counts.put(message, before == null ? 1 : before + 1);
    if (counts.size() > MOST_DISTINCT) {
      leftOut += requireNonNull(counts.remove(counts.keySet().iterator().next()));
    }
  }

  List<String> latest() {
    return List.copyOf(latest);
  }

  /** Each message once, with how often it came. */
  List<String> whole() {
    List<String> lines = new ArrayList<>();
    if (leftOut > 0) {
      lines.add("(" + leftOut + " earlier messages are left out.)");
    }
    counts.forEach(
        (message, times) -> lines.add(times == 1 ? message : message + " (x" + times + ")"));
    return List.copyOf(lines);
  }
}

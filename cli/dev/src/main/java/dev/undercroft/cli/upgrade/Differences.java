package dev.undercroft.cli.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Compares an answer with the one from before an upgrade. It may gain fields, and nothing else. */
final class Differences {
  /** Deadlines move by the time for which the arena was down, and the rest at midnight. */
  private static final Set<String> FOLLOW_THE_CLOCK =
      Set.of("expiresAt", "resetsAt", "gamesToday", "trialsToday", "examsToday");

  private Differences() {}

  static List<String> between(JsonNode before, JsonNode after) {
    List<String> found = new ArrayList<>();
    compare("", before, after, found);
    return found;
  }

  private static void compare(String place, JsonNode before, JsonNode after, List<String> found) {
    if (after.isMissingNode()) {
      found.add(place + " is missing");
    } else if (before.isObject() && after.isObject()) {
      for (var field : before.properties()) {
        String name = field.getKey();
        if (!(FOLLOW_THE_CLOCK.contains(name) && after.has(name))) {
          compare(place + "/" + name, field.getValue(), after.path(name), found);
        }
      }
    } else if (before.isArray() && after.isArray()) {
      if (before.size() != after.size()) {
        found.add("%s had %d elements, and has %d".formatted(place, before.size(), after.size()));
        return;
      }
      for (int i = 0; i < before.size(); i++) {
        compare(place + "/" + i, before.get(i), after.get(i), found);
      }
    } else if (!before.equals(after)) {
      found.add("%s was %.80s, and is %.80s".formatted(place, before, after));
    }
  }
}

package dev.undercroft.trials.rockfall;

import dev.undercroft.trials.planning.Line;
import dev.undercroft.trials.planning.Option;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How far a cave's solution strays from the greedy way, found by limited discrepancy search.
 *
 * @param win null if none was found within the limits
 * @param count how often the win passes over the option that looks best
 * @param positions how many were searched
 */
record Detours(@Nullable Line<Cave> win, int count, int positions) {
  static Detours of(Cave start, int mostDetours, int mostPositions) {
    Set<Long> seen = new HashSet<>();
    List<Line<Cave>> lines = new ArrayList<>(List.of(Line.from(start)));
    for (int count = 0; count <= mostDetours; count++) {
      List<Line<Cave>> strayed = new ArrayList<>();
      for (int i = 0; i < lines.size() && seen.size() < mostPositions; i++) {
        Line<Cave> line = lines.get(i);
        if (line.end().solved()) {
          return new Detours(line, count, seen.size());
        }
        if (seen.add(line.end().key(false))) {
          branch(line, lines, strayed);
        }
      }
      lines = strayed;
    }
    return new Detours(null, 0, seen.size());
  }

  private static void branch(Line<Cave> line, List<Line<Cave>> greedy, List<Line<Cave>> strayed) {
    List<Option<Cave>> options = line.end().options(false);
    int[] looks = new int[options.size()];
    int best = Integer.MAX_VALUE;
    for (int i = 0; i < looks.length; i++) {
      looks[i] = options.get(i).looks();
      best = Math.min(best, looks[i]);
    }
    for (int i = 0; i < looks.length; i++) {
      (looks[i] == best ? greedy : strayed).add(line.then(options.get(i)));
    }
  }
}

package dev.undercroft.trials.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A breadth-first search, a layer at a time. Narrowing each layer makes it a beam search. */
final class Beam<S extends State<S>> {
  private final boolean exact;
  private final int turns;

  /** The fewest turns to each position of the layers before this one. */
  private final Map<Long, Integer> seen = new HashMap<>();

  private Map<Long, Line<S>> layer = new LinkedHashMap<>();

  /** It follows no line that takes more than so many turns. */
  Beam(S start, boolean exact, int turns) {
    this.exact = exact;
    this.turns = turns;
    layer.put(start.key(exact), Line.from(start));
  }

  List<Line<S>> lines() {
    return new ArrayList<>(layer.values());
  }

  int positionsSeen() {
    return seen.size() + layer.size();
  }

  /** Goes one option deeper, or stays and returns false if no line can go on. */
  boolean deepen() {
    layer.forEach((key, line) -> seen.put(key, line.turns()));
    Map<Long, Line<S>> next = new LinkedHashMap<>();
    for (Line<S> line : layer.values()) {
      for (Option<S> option : line.end().options(exact)) {
        int used = line.turns() + option.turns();
        Long key = option.next().key(exact);
        Integer before = seen.get(key);
        if (used <= turns && (before == null || (exact && used < before))) {
          next.merge(key, line.then(option), (a, b) -> b.turns() < a.turns() ? b : a);
        }
      }
    }
    layer = next.isEmpty() ? layer : next;
    return !next.isEmpty();
  }

  /** Forgets all but the lines that look best. */
  void narrow(int width) {
    if (layer.size() <= width) {
      return;
    }
    record Ranked(Long key, int looks) {}
    List<Ranked> ranked = new ArrayList<>();
    layer.forEach((key, line) -> ranked.add(new Ranked(key, line.turns() + line.end().estimate())));
    ranked.sort(Comparator.comparingInt(Ranked::looks));
    ranked.subList(width, ranked.size()).forEach(worse -> layer.remove(worse.key()));
  }
}

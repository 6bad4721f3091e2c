package dev.undercroft.review;

import dev.undercroft.review.Moment.Length;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Looks for runs of turns that cost much together, though no one of them may. */
final class Runs {
  static final int LONGEST = 30;

  private static final int TRIES = 16;
  private static final int LEAST_LOST = TRIES / 4;
  private static final int STARTS_TRIED = 8;
  private static final int MOST_OFFERED = 3;

  /** A run is cut short at the turn by which it had lost this share of its loss. */
  private static final double MOST_OF_IT = 0.85;

  /** It had so many more deaths in {@link #TRIES} than the strong player from the same start. */
  record Run(int turn, int lastTurn, int lost) {}

  private final History history;

  Runs(History history) {
    this.history = history;
  }

  /** The likeliest few that led to this turn with no calm between, the costliest first. */
  List<Run> upTo(int end) {
    int start = end;
    while (start > Math.max(history.first(), end - LONGEST)
        && history.tensionAround(start - 1) >= Tension.CALM) {
      start--;
    }
    List<Integer> slips =
        IntStream.rangeClosed(start, end).filter(history::dissents).boxed().toList();
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < slips.size() - 1; i += (slips.size() - 2) / STARTS_TRIED + 1) {
      runs.add(measure(slips.get(i), List.of(slips.get(slips.size() - 1))).get(0));
    }
    return runs.stream()
        .filter(run -> run.lost() >= LEAST_LOST)
        .sorted(Comparator.comparingInt(Run::lost).thenComparingInt(Run::turn).reversed())
        .limit(MOST_OFFERED)
        .map(run -> trim(run, slips))
        .toList();
  }

  private Run trim(Run whole, List<Integer> slips) {
    return measure(whole.turn(), slips.stream().filter(turn -> turn >= whole.turn()).toList())
        .stream()
        .filter(run -> run.lost() >= MOST_OF_IT * whole.lost())
        .findFirst()
        .orElse(whole);
  }

  /** The runs from one turn to each of several. */
  private List<Run> measure(int turn, List<Integer> ends) {
    List<List<Step>> openings = new ArrayList<>();
    ends.forEach(end -> openings.add(history.steps(turn, end)));
    openings.add(List.of());
    int[] survived = history.at(turn).survivals(openings, "run", 0, TRIES, Length.GLANCE);
    return IntStream.range(0, ends.size())
        .mapToObj(i -> new Run(turn, ends.get(i), survived[ends.size()] - survived[i]))
        .toList();
  }
}

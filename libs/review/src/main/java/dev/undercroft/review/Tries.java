package dev.undercroft.review;

import dev.undercroft.views.input.Call;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that a review learns by playing on from a game's turns.
 *
 * @param doubts choices near the end that were worse on average, but not surely
 * @param thorough false where the game was too heavy to judge its choices
 */
record Tries(
    List<Review.Danger> danger, List<Mistake> mistakes, List<Mistake> doubts, boolean thorough) {
  private static final int MOST_MISTAKES = 5;

  static Tries of(History history, List<Call> calls, Work work) {
    MistakeSearch.Result search = MistakeSearch.of(history, work);
    // Those near the end come first, so that the one that lost the game is never left out.
    Comparator<Advice> weightiestFirst =
        Comparator.<Advice, Boolean>comparing(it -> history.end() - it.lastTurn() <= Review.HORIZON)
            .thenComparingDouble(Advice::loss)
            .reversed();
    List<Mistake> mistakes = new ArrayList<>();
    for (Advice advice : search.found().stream().sorted(weightiestFirst).toList()) {
      Integer call = callAt(calls, advice.turn());
      if (mistakes.size() < MOST_MISTAKES
          && (call == null || mistakes.stream().noneMatch(worse -> call.equals(worse.call())))) {
        mistakes.add(explain(history, advice, calls, call));
      }
    }
    mistakes.sort(Comparator.comparingInt(Mistake::turn));
    List<Mistake> doubts =
        search.doubts().stream()
            .filter(advice -> history.end() - advice.lastTurn() <= Review.HORIZON)
            .map(advice -> explain(history, advice, calls, callAt(calls, advice.turn())))
            .toList();
    return new Tries(DangerCurve.of(history, mistakes, work), mistakes, doubts, !search.tooHeavy());
  }

  /** The costliest of these that came shortly before the end, with no safety measured since. */
  Optional<Mistake> decisive(List<Mistake> choices, int end) {
    return choices.stream()
        .filter(it -> end - it.lastTurn() <= Review.HORIZON)
        .filter(it -> !safeAfter(it.lastTurn() + MistakeSearch.SAME_TROUBLE))
        .max(Comparator.comparingDouble(it -> it.survival().loss()));
  }

  private boolean safeAfter(int turn) {
    return danger.stream().anyMatch(point -> point.turn() > turn && point.chance() == 0);
  }

  private static Mistake explain(
      History history, Advice advice, List<Call> calls, @Nullable Integer call) {
    Moment moment = history.at(advice.turn());
    List<Step> played = history.steps(advice.turn(), advice.lastTurn());
    String text =
        Wording.of(moment.known(), played, advice) + placeInCall(calls, call, advice.turn());
    return new Mistake(
        advice.turn(),
        advice.lastTurn(),
        moment.known().floor(),
        call,
        played.get(0).action(),
        advice.better(),
        advice.survival(),
        text,
        moment.line(advice.better()));
  }

  /** A sentence to add, unless the turn was its call's first. */
  static String placeInCall(List<Call> calls, @Nullable Integer call, int turn) {
    int late = call == null ? 0 : turn - calls.get(call).turn();
    return late == 0 ? "" : String.format(Locale.ROOT, " This was turn %,d of the call.", late + 1);
  }

  static @Nullable Integer callAt(List<Call> calls, int turn) {
    for (int i = 0; i < calls.size(); i++) {
      Call call = calls.get(i);
      if (call.turn() <= turn && turn - call.turn() < call.turnsPlayed()) {
        return i;
      }
    }
    return null;
  }
}

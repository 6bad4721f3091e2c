package dev.undercroft.review;

import dev.undercroft.review.Moment.Length;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Gives tense turns a few short tries each, to find those after which the player often dies. */
final class Suspects {
  private static final int TRIES = 8;
  private static final int MOST_LISTED = 1_500;

  /** A turn on which the strong player would have done otherwise is this much more suspect. */
  private static final int DISSENT_WEIGHT = 3;

  /** The first few such turns get more tries, and to the horizon. */
  private static final int LOOKED_AT_CLOSELY = 12;

  private static final int CLOSE_TRIES = 16;

  /** The shares of tries that ended in death, and in one that the strong player's choice avoids. */
  record Suspect(int turn, double deaths, double avoidable) {
    /** The higher, the likelier a mistake. */
    double promise() {
      return 3 * Math.max(0, avoidable) + Math.min(deaths, 0.5);
    }

    /** A generous guess at the most that the turn can have cost. */
    double mayHaveLost() {
      return deaths + 2.0 / TRIES;
    }

    boolean nearlyLost() {
      return deaths >= 1.0 / 3;
    }
  }

  private final History history;

  Suspects(History history) {
    this.history = history;
  }

  /** From one turn up to another, for as long as the budget allows. */
  List<Suspect> among(int from, int until, BooleanSupplier allowed) {
    List<Suspect> suspects = new ArrayList<>();
    int closeLooks = 0;
    for (int turn : tenseTurns(from, until)) {
      if (!allowed.getAsBoolean()) {
        break;
      }
      Moment moment = history.at(turn);
      boolean closely = history.dissents(turn) && closeLooks++ < LOOKED_AT_CLOSELY;
      double deaths = deaths(moment, history.steps(turn, turn), closely);
      if (deaths > 0) {
        double anyway =
            history.dissents(turn)
                ? deaths(moment, moment.opening(moment.strongChoice()), closely)
                : deaths;
        suspects.add(new Suspect(turn, deaths, deaths - anyway));
      }
    }
    return suspects;
  }

  /** The most suspect first. */
  private List<Integer> tenseTurns(int from, int until) {
    Comparator<Integer> latestFirst = Comparator.reverseOrder();
    List<Integer> tense =
        IntStream.range(from, until)
            .filter(turn -> history.chosen(turn) && history.tensionAround(turn) >= Tension.CALM)
            .boxed()
            .sorted(
                Comparator.comparingInt(history::tensionAround)
                    .reversed()
                    .thenComparing(latestFirst))
            .limit(MOST_LISTED)
            .sorted()
            .toList();
    // Asked in order now, and remembered, since going back in the game is slow.
    tense.forEach(history::dissents);
    return tense.stream()
        .sorted(Comparator.comparingInt(this::suspicion).reversed().thenComparing(latestFirst))
        .toList();
  }

  /** A rise in tension counts again, or one long fight would take every try. */
  private int suspicion(int turn) {
    int rise = Math.max(0, history.tension(turn + 1) - history.tension(turn));
    return (history.tensionAround(turn) + rise) * (history.dissents(turn) ? DISSENT_WEIGHT : 1);
  }

  private static double deaths(Moment moment, List<Step> opening, boolean closely) {
    int tries = closely ? CLOSE_TRIES : TRIES;
    Length length = closely ? Length.HORIZON : Length.GLANCE;
    return 1 - (double) moment.survivals(List.of(opening), "screen", 0, tries, length)[0] / tries;
  }
}

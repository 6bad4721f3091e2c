package dev.undercroft.review;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.review.Moment.Length;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether what was played at one turn was a mistake. Its answer depends only on what the
 * player knew and played: the number of tries never follows the rest of the review.
 */
final class Judge {
  /** The tries of each round of successive halving. */
  private static final int[] ROUNDS = {6, 12, 24};

  /** Of choices this few survivals apart, the plainer is advised. */
  private static final int TIE = 2;

  private static final class Runner {
    final List<Step> opening;
    int survived;

    Runner(List<Step> opening) {
      this.opening = opening;
    }
  }

  private Judge() {}

  /** Null if nothing is clearly better. */
  static @Nullable Advice advise(Moment moment, List<Step> played) {
    Knowledge known = moment.known();
    Action first = Choices.plain(played.get(0).action(), known);
    Action strong = moment.strongChoice();
    List<Action> choices = new ArrayList<>(Choices.of(known));
    choices.remove(first);
    // The strong player's choice leads, unless it is a chore: then staying put is what matters.
    if (!Choices.isChore(strong, known) && choices.remove(strong)) {
      choices.add(0, strong);
    }
    Function<Action, @Nullable Advice> measure =
        better ->
            new Measurement(moment, played, better)
                .against(Standard.of(known, first, better, strong));
    Action winner = race(moment, played, choices, Standard.of(known, first, strong, strong));
    Advice advice = winner == null ? null : measure.apply(winner);
    if (advice != null && advice.sure()) {
      return advice;
    } else if (first.equals(strong)) {
      return null;
    }
    // The race's short tries miss harm that shows later.
    Advice plain =
        choices.contains(strong) && !strong.equals(winner) ? measure.apply(strong) : null;
    return plain == null ? advice : plain;
  }

  /** Drops the worse choices after each round of short tries, and all if none is ahead. */
  private static @Nullable Action race(
      Moment moment, List<Step> played, List<Action> choices, Standard standard) {
    List<Runner> runners = new ArrayList<>();
    for (Action choice : choices) {
      runners.add(new Runner(moment.opening(choice)));
    }
    var incumbent = new Runner(played);
    int tried = 0;
    for (int tries : ROUNDS) {
      List<Runner> entered = Stream.concat(runners.stream(), Stream.of(incumbent)).toList();
      List<List<Step>> openings = entered.stream().map(runner -> runner.opening).toList();
      int[] survived = moment.survivals(openings, "race", tried, tries, Length.GLANCE);
      for (int i = 0; i < survived.length; i++) {
        entered.get(i).survived += survived[i];
      }
      tried += tries;
      List<Runner> ranked =
          runners.stream().sorted(Comparator.comparingInt(runner -> -runner.survived)).toList();
      if (ranked.isEmpty()
          || (tried > ROUNDS[0]
              && ranked.get(0).survived - incumbent.survived < tried * standard.loss / 2)) {
        return null;
      }
      List<Runner> best = ranked.subList(0, (ranked.size() + 1) / 2);
      // The first stays in, since the strong player's choice is the least likely to be a fluke.
      runners.subList(1, runners.size()).retainAll(best);
    }
    int enough = runners.stream().mapToInt(runner -> runner.survived).max().orElseThrow() - TIE;
    return runners.stream()
        .filter(runner -> runner.survived >= enough)
        .findFirst()
        .map(runner -> runner.opening.get(0).action())
        .orElseThrow();
  }
}

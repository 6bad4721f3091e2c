package dev.undercroft.review;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.review.Moment.Length;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether what was played at one turn was a mistake. Its answer depends only on what the
 * player knew and played: the number of tries never follows the rest of the review.
 */
final class Judge {
  /** A smaller loss is not worth telling. */
  static final double LEAST_LOSS = 0.25;

  /** The most work of one judgement, in turns of the game that it is about. */
  static final int MOST_TURNS = 140_000;

  /** A run starts with a choice that is itself worse by this much. */
  private static final double LEAST_FIRST_LOSS = 0.06;

  /** The tries of each round of successive halving. */
  private static final int[] ROUNDS = {6, 12, 24};

  /** Of choices this few survivals apart, the plainer is advised. */
  private static final int TIE = 2;

  private static final int FIRST_LOOK = 32;

  // The reported chances come from so many drawn dungeons, each played with so many rolls of dice.
  private static final int DUNGEONS = 32;
  private static final int ROLLS = 5;

  /** A dungeon in which the advice is not ahead gets up to this many rolls before it counts so. */
  private static final int MOST_ROLLS = 25;

  /** Advice that does not help in more dungeons than this is not sure. */
  private static final int MOST_UNHELPED = 4;

  private static final int PLAYED = 0;
  private static final int BETTER = 1;
  private static final int FIRST_STEP = 2;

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
    Action better = race(moment, played);
    return better == null ? null : confirm(moment, played, better);
  }

  /** Drops the worse choices after each round of short tries, and all if none is ahead. */
  private static @Nullable Action race(Moment moment, List<Step> played) {
    List<Runner> runners = new ArrayList<>();
    for (Action choice : candidates(moment, played.get(0).action())) {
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
              && ranked.get(0).survived - incumbent.survived < tried * LEAST_LOSS / 2)) {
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

  /** The strong player's choice leads, unless it picks up: then staying put is what matters. */
  private static List<Action> candidates(Moment moment, Action played) {
    List<Action> choices = new ArrayList<>(Choices.of(moment.known()));
    Action strong = moment.strongChoice();
    if (!strong.equals(Action.PICKUP) && choices.remove(strong)) {
      choices.add(0, strong);
    }
    choices.remove(Choices.plain(played, moment.known()));
    return choices;
  }

  /** The winner of a race was partly lucky, so its chance is measured again on fresh draws. */
  private static @Nullable Advice confirm(Moment moment, List<Step> played, Action better) {
    List<List<Step>> pair = List.of(played, moment.opening(better));
    List<List<Step>> openings = new ArrayList<>(pair);
    if (played.size() > 1) {
      openings.add(played.subList(0, 1));
    }
    int[] early = moment.survivals(pair, "look", 0, FIRST_LOOK, Length.HORIZON);
    if (lead(early) < FIRST_LOOK * LEAST_LOSS / 2) {
      return null;
    }
    int[] all = new int[openings.size()];
    int unhelped = 0;
    for (int number = 0; number < DUNGEONS; number++) {
      Game dungeon = moment.draw("confirm", number);
      int[] survived = moment.survivalsIn(dungeon, openings, 0, ROLLS);
      for (int i = 0; i < all.length; i++) {
        all[i] += survived[i];
      }
      if (unhelped <= MOST_UNHELPED && !helps(moment, dungeon, pair, lead(survived))) {
        unhelped++;
      }
    }
    int tries = DUNGEONS * ROLLS;
    if (lead(all) < tries * LEAST_LOSS
        || (played.size() > 1 && all[BETTER] - all[FIRST_STEP] < tries * LEAST_FIRST_LOSS)) {
      return null;
    }
    int turn = moment.known().turn();
    return new Advice(
        turn,
        turn + played.size() - 1,
        better,
        new Mistake.Survival(Moment.chance(all[PLAYED], tries), Moment.chance(all[BETTER], tries)),
        unhelped <= MOST_UNHELPED);
  }

  private static boolean helps(Moment moment, Game dungeon, List<List<Step>> pair, int leadSoFar) {
    int lead = leadSoFar;
    for (int roll = ROLLS; lead <= 0 && roll < MOST_ROLLS; roll += ROLLS) {
      lead += lead(moment.survivalsIn(dungeon, pair, roll, ROLLS));
    }
    return lead > 0;
  }

  private static int lead(int[] survived) {
    return survived[BETTER] - survived[PLAYED];
  }
}

package dev.undercroft.review;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.review.Moment.Length;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Measures one choice against the steps played. It uses fresh draws, since a choice that won a race
 * was partly lucky.
 */
final class Measurement {
  /** A run starts with a choice that is itself worse by this much. */
  private static final double LEAST_FIRST_LOSS = 0.06;

  private static final int FIRST_LOOK = 32;

  /** How far a first look may fall short of the standard by chance. */
  private static final double FIRST_LOOK_ERROR = 0.1;

  // The reported chances come from so many drawn dungeons, each played with so many rolls of dice.
  private static final int DUNGEONS = 50;
  private static final int ROLLS = 4;
  private static final int TRIES = DUNGEONS * ROLLS;

  /** A dungeon in which the advice is not this far ahead gets more rolls, to tell if it helps. */
  private static final int CLEAR_LEAD = 2;

  private static final int MORE_ROLLS = 8;

  private final Moment moment;
  private final List<Step> played;
  private final List<Step> first;
  private final List<Step> better;

  /** Of each dungeon: how many more tries the advice survived than the first step played. */
  private final int[] leads = new int[DUNGEONS];

  Measurement(Moment moment, List<Step> played, Action better) {
    this.moment = moment;
    this.played = played;
    this.first = played.subList(0, 1);
    this.better = moment.opening(better);
  }

  /** Null if the loss is under the standard. */
  @Nullable Advice against(Standard standard) {
    int[] look = moment.survivals(List.of(better, played), "look", 0, FIRST_LOOK, Length.HORIZON);
    if (look[0] - look[1] <= FIRST_LOOK * (standard.loss - FIRST_LOOK_ERROR)) {
      return null;
    }
    List<List<Step>> openings = new ArrayList<>(List.of(better, first));
    if (played.size() > 1) {
      openings.add(played);
    }
    int afterBetter = 0;
    int afterFirst = 0;
    int afterPlayed = 0;
    for (int number = 0; number < DUNGEONS; number++) {
      int[] survived = moment.survivalsIn(dungeon(number), openings, 0, ROLLS);
      afterBetter += survived[0];
      afterFirst += survived[1];
      afterPlayed += survived[survived.length - 1];
      leads[number] = survived[0] - survived[1];
    }
    if (afterBetter - afterPlayed < TRIES * standard.loss
        || afterBetter - afterFirst < TRIES * LEAST_FIRST_LOSS) {
      return null;
    }
    int turn = moment.known().turn();
    return new Advice(
        turn,
        turn + played.size() - 1,
        better.get(0).action(),
        new Mistake.Survival(Moment.chance(afterPlayed, TRIES), Moment.chance(afterBetter, TRIES)),
        helpsIn(DUNGEONS * standard.helpsPercent / 100));
  }

  /** Whether the advice is ahead in so many dungeons. It plays no more than it needs to tell. */
  private boolean helpsIn(int wanted) {
    List<Integer> open = new ArrayList<>();
    for (int number = 0; number < DUNGEONS; number++) {
      if (leads[number] < CLEAR_LEAD) {
        open.add(number);
      }
    }
    int helped = DUNGEONS - open.size();
    for (int i = 0; helped < wanted && helped + open.size() - i >= wanted; i++) {
      helped += getsAhead(open.get(i)) ? 1 : 0;
    }
    return helped >= wanted;
  }

  private boolean getsAhead(int number) {
    int[] survived = moment.survivalsIn(dungeon(number), List.of(better, first), ROLLS, MORE_ROLLS);
    return leads[number] + survived[0] - survived[1] > 0;
  }

  private Game dungeon(int number) {
    return moment.draw("measure", number);
  }
}

package dev.undercroft.review.causes;

import static dev.undercroft.review.causes.Evidence.count;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.review.Cause;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fights walked into at half health or less, when there had been quiet, food and time to rest. */
final class PressingOnHurt implements Detector {
  /** Fewer steps than this may be a retreat, or the lull within one fight. */
  private static final int LEAST_STEPS = 5;

  private static final int HABIT = 3;

  /** A rest is advised only if it would leave this many turns of food and of the game. */
  private static final int RESERVE = 300;

  private final Ruleset ruleset;
  private final int turnCap;
  private int fights;
  private int latestFrom;
  private int latestTo;
  private int steps;
  private int firstStep;

  /** Whether the player has stayed badly hurt since the latest such fight. */
  private boolean unrecovered;

  private String latest = "";

  PressingOnHurt(Ruleset ruleset, int turnCap) {
    this.ruleset = ruleset;
    this.turnCap = turnCap;
  }

  /** Whether nothing kept the player from resting to full health. */
  static boolean couldRest(PlayedTurn played, Ruleset ruleset, int turnCap) {
    if (!ruleset.woundsHeal() || played.hunted()) {
      return false;
    }
    int turns = (played.player().maxHp() - played.player().hp()) * ruleset.hero().regenerateEvery();
    return turns + RESERVE <= Math.min(played.provisions(), turnCap - played.turn());
  }

  @Override
  public void see(PlayedTurn played, List<Event> events) {
    if (!played.badlyHurt()) {
      steps = 0;
      unrecovered = false;
      return;
    }
    if (played.action() instanceof Action.Move && couldRest(played, ruleset, turnCap)) {
      firstStep = steps++ == 0 ? played.turn() : firstStep;
    }
    for (Event event : events) {
      if (event instanceof Event.Hit hit && PlayedTurn.isBlowOnPlayer(hit)) {
        if (steps >= LEAST_STEPS) {
          fights++;
          latestFrom = firstStep;
          latestTo = played.turn();
          unrecovered = true;
          latest =
              "Walked on for "
                  + count(steps, "turn")
                  + " when it could have rested, and met its next fight at "
                  + played.health()
                  + ".";
        }
        steps = 0;
      }
    }
  }

  @Override
  public @Nullable Cause conclude(Finish finish) {
    boolean fatal = finish.died() && unrecovered && !finish.diedStarving();
    if (!fatal && fights < HABIT) {
      return null;
    }
    int earlier = fights - 1;
    return CauseKind.PRESSING_ON_HURT.over(
        latestFrom,
        latestTo,
        fatal,
        latest
            + (earlier == 0
                ? ""
                : " It had begun " + count(earlier, "earlier fight") + " at half health or less."));
  }
}

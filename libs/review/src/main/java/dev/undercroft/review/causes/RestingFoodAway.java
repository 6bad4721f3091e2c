package dev.undercroft.review.causes;

import static dev.undercroft.review.causes.Evidence.count;
import static dev.undercroft.review.causes.Evidence.number;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Event;
import dev.undercroft.review.Cause;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Long waits with no monster after the player, in a game whose food then ran out. */
final class RestingFoodAway implements Detector {
  private static final int LEAST_TURNS = 100;

  /** Waits are to blame only if they took at least one turn in so many. */
  private static final int LEAST_SHARE = 5;

  private final Span waits = new Span();
  private int unhurt;
  private int ranOutAt = -1;

  @Override
  public void see(PlayedTurn played, List<Event> events) {
    if (ranOutAt >= 0) {
      return;
    }
    if (played.starving() && played.provisions() == 0) {
      ranOutAt = played.turn();
    } else if (played.action().equals(Action.WAIT) && !played.hunted()) {
      waits.add(played.turn());
      unhurt += played.unhurt() ? 1 : 0;
    }
  }

  @Override
  public @Nullable Cause conclude(Finish finish) {
    if (ranOutAt < 0 || waits.count() < Math.max(LEAST_TURNS, ranOutAt / LEAST_SHARE)) {
      return null;
    }
    return CauseKind.RESTING_FOOD_AWAY.over(
        waits,
        finish.diedStarving() && waits.count() >= finish.starvedFor(),
        "Rested for "
            + count(waits.count(), "turn")
            + (unhurt == 0 ? "" : ", " + number(unhurt) + " of them at full health")
            + ", and ran out of food at turn "
            + number(ranOutAt)
            + ".");
  }
}

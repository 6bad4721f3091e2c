package dev.undercroft.views.affordances;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Track;
import org.jspecify.annotations.Nullable;

/** Goes to a tile, and then may do something there. */
final class Errand extends Macro {
  private final Position goal;
  private final boolean mayBeRough;
  private final @Nullable Action onArrival;
  private final String outcome;
  private @Nullable Walk walk;
  private boolean done;

  /** A lamp or a locked door is bumped, not stood on. */
  Errand(
      Track track, Position goal, boolean mayBeRough, @Nullable Action onArrival, String outcome) {
    super(track);
    this.goal = goal;
    this.mayBeRough = mayBeRough;
    this.onArrival = onArrival;
    this.outcome = outcome;
  }

  @Override
  @Nullable Action next(Knowledge known) {
    if (done) {
      return null;
    }
    Position here = Walk.here(known);
    if (here.equals(goal)) {
      return conclude(onArrival);
    }
    Action step = walk == null ? null : walk.next(known);
    if (step == null) {
      Routes routes = new Routes(known, track);
      if (!routes.reaches(goal) || (routes.isRough(goal) && !mayBeRough)) {
        return null;
      }
      walk = new Walk(routes, goal);
      step = walk.next(known);
    }

    boolean bumps =
        Routes.endsInABump(known, goal)
            && step instanceof Action.Move move
            && here.step(move.direction()).equals(goal);
    return bumps ? conclude(step) : step;
  }

  private @Nullable Action conclude(@Nullable Action last) {
    done = true;
    finish(outcome);
    return last;
  }
}

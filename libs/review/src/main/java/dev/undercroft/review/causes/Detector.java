package dev.undercroft.review.causes;

import dev.undercroft.engine.Event;
import dev.undercroft.review.Cause;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks for one slow cause in one game. */
interface Detector {
  /** Each turn in order, with what the player noticed come of it. */
  void see(PlayedTurn played, List<Event> events);

  @Nullable Cause conclude(Finish finish);
}

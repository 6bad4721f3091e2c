package dev.undercroft.trials;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Knowledge;
import java.util.List;

/** Plays one trial from what its player knows, a call at a time, as a model does. */
public interface Strategy {
  /**
   * The next moves. It is asked again when they are played, or when something new stops them.
   *
   * @return none to give up
   */
  List<Action> plan(Knowledge known);
}

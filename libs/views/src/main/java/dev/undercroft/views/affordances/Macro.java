package dev.undercroft.views.affordances;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Track;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Chooses ordinary actions, a turn at a time, from what the player knows. One is used once. */
public abstract class Macro {
  /** The most turns that one macro plays. */
  public static final int MAX_TURNS = 300;

  private Stop result = new Stop(Stop.Kind.BLOCKED, "no known way was left");

  final Track track;

  /** The released form, which the check of the libraries' compatibility looks for. */
  Macro() {
    this(Track.GUIDED);
  }

  Macro(Track track) {
    this.track = track;
  }

  /**
   * Plays until it is done, or something is new or dangerous.
   *
   * @param known the live knowledge of the game that {@code play} plays
   */
  public final Stop run(Knowledge known, Consumer<Action> play) {
    Lookout lookout = new Lookout(known, track, fights());
    for (int turns = 0; turns < mostTurns(); turns++) {
      Action action = next(known);
      if (action == null) {
        return result;
      }
      play.accept(action);
      Stop stop = lookout.afterTurn();
      if (stop != null) {
        return stop;
      }
    }
    return new Stop(Stop.Kind.LIMIT, "the limit of " + mostTurns() + " turns was reached");
  }

  /** The next action; null once it has finished, or has no way on. */
  abstract @Nullable Action next(Knowledge known);

  /** Whether blows and monsters close by are part of the plan. */
  boolean fights() {
    return false;
  }

  int mostTurns() {
    return MAX_TURNS;
  }

  /** Notes why the macro will end when it next has no action. */
  final void finish(String because) {
    result = Stop.done(because);
  }
}

package dev.undercroft.review;

import dev.undercroft.engine.Action;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A decision that cost much, and a better one.
 *
 * @param turn the game's turn when the choice was made, which is the action's index in the replay
 * @param lastTurn later than {@code turn} for a run of small losses
 * @param call the index of the call that played it, in a game played by calls
 * @param text both choices and their chances in words, without the turn
 * @param line the better action and what may follow it, as played in the real game from this turn
 */
public record Mistake(
    int turn,
    int lastTurn,
    int floor,
    @Nullable Integer call,
    Action played,
    Action better,
    Survival survival,
    String text,
    List<Action> line) {

  public Mistake {
    line = List.copyOf(line);
  }

  /** The chance of surviving after each choice, from 0 to 1. */
  public record Survival(double played, double better) {
    public double loss() {
      return better - played;
    }
  }
}

package dev.undercroft.review;

import java.util.List;
import java.util.Locale;

/**
 * Why a game went as it did, and what would have been better. It holds none of the agent's text.
 *
 * @param version that of the method which made it
 * @param summary a sentence or two on how the game ended
 * @param danger by turn, and closer together where it changes
 * @param mistakes by turn
 */
public record Review(
    int version,
    Verdict verdict,
    String summary,
    List<Danger> danger,
    List<Mistake> mistakes,
    List<Cause> causes) {

  /** Raise it with any change that gives some game another review. */
  public static final int VERSION = 1;

  /** To survive is to be alive this many turns later, or to have won. */
  public static final int HORIZON = 100;

  public Review {
    danger = List.copyOf(danger);
    mistakes = List.copyOf(mistakes);
    causes = List.copyOf(causes);
  }

  /** The chance of dying within the horizon, if a strong player took over at this turn. */
  public record Danger(int turn, double chance) {}

  /** What the ending is put down to. */
  public enum Verdict {
    WON,
    MISTAKE,
    SLOW_CAUSE,
    /** A death that good play would not have avoided. */
    BAD_LUCK,
    /** A death after a choice that could not be judged, or not for sure. */
    UNEXPLAINED,
    /** The game was abandoned, or ran out of turns or time. */
    UNFINISHED;

    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}

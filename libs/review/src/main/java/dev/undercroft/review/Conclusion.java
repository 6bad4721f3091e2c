package dev.undercroft.review;

import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Outcome;
import dev.undercroft.review.Review.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Puts a game's ending down to a mistake, a slow cause or bad luck. */
final class Conclusion {
  private Conclusion() {}

  /** The game has played all its actions. */
  static Review of(
      Game game, List<Review.Danger> danger, List<Mistake> mistakes, List<Cause> found) {
    Ending ending =
        game.outcome() instanceof Outcome.Ended ended ? ended.ending() : Ending.DISCONNECTED;
    Optional<Mistake> decisive =
        mistakes.stream()
            .filter(mistake -> game.turn() - mistake.lastTurn() <= Review.HORIZON)
            .max(Comparator.comparingDouble(mistake -> mistake.survival().loss()));
    Optional<Cause> fatal = found.stream().filter(Cause::fatal).findFirst();
    List<Cause> causes = new ArrayList<>(found);
    Verdict verdict;
    String why = "";
    if (ending != Ending.DEATH) {
      verdict = ending == Ending.VICTORY ? Verdict.WON : Verdict.UNFINISHED;
    } else if (decisive.isPresent()) {
      verdict = Verdict.MISTAKE;
      why = String.format(Locale.ROOT, "The mistake at turn %,d cost most.", decisive.get().turn());
    } else if (fatal.isPresent()) {
      verdict = Verdict.SLOW_CAUSE;
      why = fatal.get().text();
    } else {
      verdict = Verdict.BAD_LUCK;
      why = "It was bad luck: no choice was found that would have done much better.";
      causes.add(new Cause("bad-luck", game.turn(), game.turn(), true, why));
    }
    String summary = (describe(game, ending) + " " + why).strip();
    return new Review(Review.VERSION, verdict, summary, danger, mistakes, causes);
  }

  private static String describe(Game game, Ending ending) {
    String what =
        switch (ending) {
          case VICTORY -> "Won";
          case DEATH -> "Died (" + game.causeOfDeath() + ")";
          case TIMEOUT -> "Ran out of turns";
          case DISCONNECTED -> "Stopped playing";
        };
    return String.format(
        Locale.ROOT, "%s on floor %d at turn %,d.", what, game.floor(), game.turn());
  }
}

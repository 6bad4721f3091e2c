package dev.undercroft.review;

import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Outcome;
import dev.undercroft.review.Review.Verdict;
import dev.undercroft.review.causes.CauseKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Puts a game's ending down to a mistake, a slow cause or bad luck. */
final class Conclusion {
  private Conclusion() {}

  /** The game has played all its actions. */
  static Review of(Game game, Tries tries, List<Cause> found) {
    List<Mistake> mistakes = tries.mistakes();
    Ending ending =
        game.outcome() instanceof Outcome.Ended ended ? ended.ending() : Ending.DISCONNECTED;
    Optional<Mistake> decisive =
        mistakes.stream()
            .filter(mistake -> tries.hangsOver(mistake.lastTurn(), game.turn()))
            .max(Comparator.comparingDouble(mistake -> mistake.survival().loss()));
    Optional<Cause> fatal = found.stream().filter(Cause::fatal).findFirst();
    Optional<Advice> doubt =
        tries.doubts().stream()
            .filter(advice -> tries.hangsOver(advice.lastTurn(), game.turn()))
            .max(Comparator.comparingDouble(Advice::loss));
    List<Cause> causes = new ArrayList<>(found);
    Verdict verdict;
    String why = "";
    if (ending != Ending.DEATH) {
      verdict = ending == Ending.VICTORY ? Verdict.WON : Verdict.UNFINISHED;
    } else if (decisive.isPresent()) {
      verdict = Verdict.MISTAKE;
      why =
          String.format(Locale.ROOT, "The mistake at turn %,d cost most.", decisive.get().turn())
              + behindIt(found);
    } else if (fatal.isPresent()) {
      verdict = Verdict.SLOW_CAUSE;
      why = fatal.get().text();
    } else if (doubt.isPresent()) {
      verdict = Verdict.UNEXPLAINED;
      why =
          String.format(
              Locale.ROOT,
              "The choice at turn %,d was a poor bet, but whether another would have done better"
                  + " turned on what the player could not see.",
              doubt.get().turn());
    } else if (!tries.thorough()) {
      verdict = Verdict.UNEXPLAINED;
      why = "The review could not judge its choices.";
    } else {
      verdict = Verdict.BAD_LUCK;
      why = "It was bad luck: no choice was found that would have done much better.";
      causes.add(new Cause("bad-luck", game.turn(), game.turn(), true, why));
    }
    String summary = (describe(game, ending) + " " + why).strip();
    return new Review(Review.VERSION, verdict, summary, tries.danger(), mistakes, causes);
  }

  private static String behindIt(List<Cause> causes) {
    String titles =
        causes.stream()
            .filter(Cause::fatal)
            .flatMap(cause -> CauseKind.named(cause.cause()).stream())
            .map(kind -> kind.title().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
    return titles.isEmpty() ? "" : " Also to blame: " + titles + ".";
  }

  static String describe(Game game, Ending ending) {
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

package dev.undercroft.review;

import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Outcome;
import dev.undercroft.review.Review.Verdict;
import dev.undercroft.review.causes.CauseKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a game's ending down to a mistake, a slow cause or bad luck. */
final class Conclusion {
  /** If even the better choice survives less often, a slow cause had already lost the game. */
  private static final double STILL_ALIVE = 0.5;

  /** A death after this much danger throughout the horizon is no surprise. */
  private static final double LASTING_DANGER = 0.1;

  private Conclusion() {}

  /** The game has played all its actions. */
  static Review of(Game game, Tries tries, List<Cause> found) {
    List<Mistake> mistakes = tries.mistakes();
    Ending ending =
        game.outcome() instanceof Outcome.Ended ended ? ended.ending() : Ending.DISCONNECTED;
    Optional<Cause> fatal = found.stream().filter(Cause::fatal).findFirst();
    Optional<Mistake> decisive =
        tries
            .decisive(mistakes, game.turn())
            .filter(mistake -> fatal.isEmpty() || mistake.survival().better() >= STILL_ALIVE);
    Optional<Mistake> doubt = tries.decisive(tries.doubts(), game.turn());
    List<Cause> causes = new ArrayList<>(found);
    Verdict verdict;
    String why = "";
    if (ending != Ending.DEATH) {
      verdict = ending == Ending.VICTORY ? Verdict.WON : Verdict.UNFINISHED;
    } else if (decisive.isPresent()) {
      verdict = Verdict.MISTAKE;
      why =
          String.format(Locale.ROOT, "The mistake at turn %,d cost most.", decisive.get().turn())
              + naming("Also to blame", found.stream().filter(Cause::fatal));
    } else if (fatal.isPresent()) {
      verdict = Verdict.SLOW_CAUSE;
      why = fatal.get().text();
    } else if (!found.isEmpty() && longInDanger(tries, game.turn())) {
      verdict = Verdict.SLOW_CAUSE;
      why =
          "Even a strong player would have been in danger for all its last "
              + Review.HORIZON
              + " turns."
              + naming("Probably to blame", found.stream());
    } else if (doubt.isPresent()) {
      verdict = Verdict.UNEXPLAINED;
      why =
          String.format(
              Locale.ROOT,
              "No mistake is sure, but turn %,d was a poor bet on what the player could not see. %s",
              doubt.get().turn(),
              doubt.get().text());
    } else if (!tries.thorough()) {
      verdict = Verdict.UNEXPLAINED;
      why = "The review could not judge its choices.";
    } else {
      verdict = Verdict.BAD_LUCK;
      why = "It was bad luck: no choice was found that would have done much better.";
      causes.add(new Cause("bad-luck", game.turn(), game.turn(), true, why));
      why += naming("Earlier habits may have weakened it", found.stream());
    }
    String summary = (describe(game, ending) + " " + why).strip();
    return new Review(Review.VERSION, verdict, summary, tries.danger(), mistakes, causes);
  }

  private static boolean longInDanger(Tries tries, int end) {
    int from = end - Review.HORIZON;
    return tries.danger().stream().anyMatch(point -> point.turn() == from)
        && tries.danger().stream()
            .allMatch(point -> point.turn() < from || point.chance() >= LASTING_DANGER);
  }

  private static String naming(String lead, Stream<Cause> causes) {
    String titles =
        causes
            .flatMap(cause -> CauseKind.named(cause.cause()).stream())
            .map(kind -> kind.title().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
    return titles.isEmpty() ? "" : " " + lead + ": " + titles + ".";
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

package dev.undercroft.review;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Outcome;
import dev.undercroft.review.Review.Verdict;
import dev.undercroft.review.puzzles.TurningPoint;
import dev.undercroft.views.input.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The review of a trial or a Sokoban level, which is lost by a wrong move and not by chance. */
final class PuzzleReview {
  private static final int LONGEST_LINE = 500;

  private final Game end;
  private final Ending ending;
  private final String noun;
  private final List<Cause> causes;

  private PuzzleReview(Game end, List<Cause> found) {
    this.end = end;
    ending = end.outcome() instanceof Outcome.Ended ended ? ended.ending() : Ending.DISCONNECTED;
    noun = end.knowledge().brief() == null ? "level" : "trial";
    causes = new ArrayList<>(found);
  }

  /**
   * Of the game that the actions take from its start to its end.
   *
   * @param found its slow causes
   */
  static Review of(
      Game start, Game end, List<Action> actions, List<Call> calls, List<Cause> found, Work work) {
    var puzzle = new PuzzleReview(end, found);
    if (puzzle.ending == Ending.VICTORY) {
      return puzzle.review(Verdict.WON, "", List.of());
    }
    TurningPoint point = TurningPoint.find(start, actions, work::checkCancelled);
    return point instanceof TurningPoint.LosingMove move
        ? puzzle.lostTo(move, actions.get(move.before().turn()), calls)
        : puzzle.withNoMoveToBlame(point);
  }

  private Review lostTo(TurningPoint.LosingMove move, Action played, List<Call> calls) {
    Knowledge known = move.before().knowledge();
    Action better = move.win().get(0);
    String after =
        move.proved()
            ? "the " + noun + " could no longer be won"
            : "the solver finds no way to win";
    int left = known.turnCap() - known.turn();
    int needed = move.win().size();
    String text =
        String.format(
            Locale.ROOT,
            "%s, after which %s. %s %s%s.",
            Wording.did(played, known),
            after,
            Wording.doing(better, known),
            needed == 1 ? "wins" : String.format(Locale.ROOT, "begins a win in %,d moves", needed),
            // Only then is it the clock that made the move a mistake.
            left <= needed + 1 ? String.format(Locale.ROOT, ", with %,d left", left) : "");
    Integer call = Tries.callAt(calls, known.turn());
    var mistake =
        new Mistake(
            known.turn(),
            known.turn(),
            known.floor(),
            call,
            played,
            better,
            new Mistake.Survival(0, 1),
            text + Tries.placeInCall(calls, call, known.turn()),
            move.win().subList(0, Math.min(needed, Math.min(left, LONGEST_LINE))));
    return review(
        Verdict.MISTAKE,
        String.format(Locale.ROOT, "After the move at turn %,d, %s.", known.turn(), after),
        List.of(mistake));
  }

  private Review withNoMoveToBlame(TurningPoint point) {
    Verdict verdict = Verdict.UNEXPLAINED;
    String why = "The solver cannot tell where it was lost.";
    if (point instanceof TurningPoint.LostBy lost) {
      why =
          String.format(
              Locale.ROOT,
              "No win was left after the move at turn %,d. The solver cannot tell if one was before.",
              lost.turn());
      causes.add(new Cause("dead-end", lost.turn(), lost.turn(), true, why));
    } else if (point instanceof TurningPoint.NeverWinnable) {
      verdict = Verdict.UNFINISHED;
      why = "The " + noun + " has no solution.";
    } else if (point instanceof TurningPoint.StillWinnable) {
      verdict = causes.stream().anyMatch(Cause::fatal) ? Verdict.SLOW_CAUSE : Verdict.UNFINISHED;
      why = "The position that it left can still be solved.";
    }
    return review(verdict, why, List.of());
  }

  private Review review(Verdict verdict, String why, List<Mistake> mistakes) {
    String summary = (Conclusion.describe(end, ending) + " " + why).strip();
    return new Review(Review.VERSION, verdict, summary, List.of(), mistakes, causes);
  }
}

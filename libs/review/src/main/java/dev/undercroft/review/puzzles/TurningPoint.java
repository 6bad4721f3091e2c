package dev.undercroft.review.puzzles;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Game;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Outlook;
import dev.undercroft.trials.Trials;
import java.util.List;

/** Where a puzzle that was not won slipped away. */
public sealed interface TurningPoint {
  /**
   * The move after which it could no longer be won.
   *
   * @param before the game just before that move
   * @param win what would have won instead
   * @param proved false if the solver only found no win after it, without trying everything
   */
  record LosingMove(Game before, List<Action> win, boolean proved) implements TurningPoint {}

  /** No win was left after the move of this turn, but the solver cannot tell if one was before. */
  record LostBy(int turn) implements TurningPoint {}

  /** The position that the player left can be solved. */
  record StillWinnable() implements TurningPoint {}

  record NeverWinnable() implements TurningPoint {}

  record CannotTell() implements TurningPoint {}

  /**
   * Bisects the game, since a position that cannot be won leads only to others that cannot.
   *
   * @param start a trial, or a level that is won on its buttons, at turn 0. It is left as it is
   * @param checkCancelled called between searches, and may throw
   */
  static TurningPoint find(Game start, List<Action> actions, Runnable checkCancelled) {
    Brief brief = start.knowledge().brief();
    if (brief != null) {
      Family family = Trials.family(brief.family());
      return new Bisection(
              start,
              actions,
              game -> game.over() ? Outlook.LOST : family.outlook(game),
              checkCancelled)
          .find(true);
    }
    return Warehouse.of(start)
        .map(
            warehouse ->
                new Bisection(start, actions, new SokobanSolver(warehouse)::outlook, checkCancelled)
                    .find(false))
        .orElseGet(CannotTell::new);
  }
}

package dev.undercroft.review.puzzles;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.trials.Attempt;
import dev.undercroft.trials.Outlook;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** Asks a solver about as few of a game's turns as it can. */
final class Bisection {
  private final Game start;
  private final List<Action> actions;
  private final Function<Game, Outlook> solver;
  private final Runnable checkCancelled;
  private final Map<Integer, Outlook> byTurn = new HashMap<>();

  Bisection(
      Game start, List<Action> actions, Function<Game, Outlook> solver, Runnable checkCancelled) {
    this.start = start;
    this.actions = actions;
    this.solver = solver;
    this.checkCancelled = checkCancelled;
  }

  /**
   * The turning point.
   *
   * @param trusted whether the solver so seldom misses a win that its failure is worth reporting
   */
  TurningPoint find(boolean trusted) {
    Outlook atTheEnd = outlook(playedTo(start, actions.size()));
    if (atTheEnd.winnable()) {
      return new TurningPoint.StillWinnable();
    }
    if (trusted) {
      Game before = lastTurnThat(Outlook::winnable);
      return outlook(before).winnable() ? losingMove(before) : new TurningPoint.CannotTell();
    }
    if (!atTheEnd.lost()) {
      return new TurningPoint.CannotTell();
    }
    Game before = lastTurnThat(outlook -> !outlook.lost());
    if (outlook(before).lost()) {
      return new TurningPoint.NeverWinnable();
    }
    return outlook(before).winnable() ? losingMove(before) : new TurningPoint.LostBy(before.turn());
  }

  /** A bounded solver can lose sight of a win, so one that outlives the player's move is kept. */
  private TurningPoint losingMove(Game winnable) {
    Game before = winnable;
    List<Action> win = outlook(before).win();
    while (before.turn() < actions.size()) {
      checkCancelled.run();
      Game after = playedTo(before, before.turn() + 1);
      List<Action> rest = win.subList(1, win.size());
      if (wins(after, rest)) {
        win = rest;
      } else if (!wins(after, win)) {
        return new TurningPoint.LosingMove(before, win, outlook(after).lost());
      }
      before = after;
    }
    return new TurningPoint.StillWinnable();
  }

  private static boolean wins(Game from, List<Action> moves) {
    Game game = from.copy();
    return Attempt.play(game, known -> moves.subList(game.turn() - from.turn(), moves.size()))
        .passed();
  }

  /** The game at a turn whose outlook holds while the next one's does not, or else at turn 0. */
  private Game lastTurnThat(Predicate<Outlook> holds) {
    Game low = start;
    int high = actions.size();
    // Many puzzles are lost by their last move, and late positions are the quickest to search.
    for (int turn = high - 1; turn > low.turn(); turn = (low.turn() + high) / 2) {
      Game game = playedTo(low, turn);
      if (holds.test(outlook(game))) {
        low = game;
      } else {
        high = turn;
      }
    }
    return low;
  }

  private Outlook outlook(Game game) {
    checkCancelled.run();
    return byTurn.computeIfAbsent(game.turn(), turn -> solver.apply(game));
  }

  private Game playedTo(Game from, int turn) {
    Game game = from.copy();
    actions.subList(from.turn(), turn).forEach(game::play);
    return game;
  }
}

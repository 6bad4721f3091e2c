package dev.undercroft.cli.bench.review;

import dev.undercroft.bots.play.Explorer;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Outcome;
import dev.undercroft.review.Review;
import java.util.List;

/** A game at some turn with all its secrets, and an explorer that has watched it so far. */
final class RealDungeon {
  final Game game;
  final Explorer explorer;

  RealDungeon(Game start) {
    game = start.copy();
    explorer = new Explorer(game.ruleset());
    explorer.watch(game.knowledge());
  }

  private RealDungeon(Game game, Explorer explorer) {
    this.game = game;
    this.explorer = explorer;
  }

  RealDungeon copy() {
    return new RealDungeon(game.copy(), explorer.copy());
  }

  void play(Action action) {
    game.play(action);
    explorer.watch(game.knowledge());
  }

  /** The explorer's next action, which it expects to be played. */
  Action decide() {
    return explorer.decide(game.knowledge()).action();
  }

  boolean died() {
    return game.outcome() instanceof Outcome.Ended ended && ended.ending() == Ending.DEATH;
  }

  /** How often these actions, and then the explorer, survive the horizon with fresh dice. */
  double survival(List<Action> opening, String purpose, int tries) {
    int survived = 0;
    for (int number = 0; number < tries; number++) {
      var other = new RealDungeon(game.withOtherDice(purpose + "/" + number), explorer.copy());
      for (int turn = 0; turn < Review.HORIZON && !other.game.over(); turn++) {
        other.play(turn < opening.size() ? opening.get(turn) : other.decide());
      }
      survived += other.died() ? 0 : 1;
    }
    return (double) survived / tries;
  }
}

package dev.undercroft.review;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.replay.Replay;
import dev.undercroft.review.causes.SlowCauses;
import dev.undercroft.views.input.Call;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Reviews finished games. Any number of threads may share one. */
public final class Reviewer {

  /** The review, however long it takes. */
  public Review review(Replay replay) {
    return review(replay, () -> false);
  }

  /**
   * The review, which depends on the replay alone.
   *
   * @param cancelled asked every few milliseconds
   * @throws CancellationException once it answers true
   * @throws BadInput if the replay's ruleset or level cannot be loaded, or its actions do not fit
   */
  public Review review(Replay replay, BooleanSupplier cancelled) {
    Ruleset ruleset = Rulesets.load(replay.source().ruleset());
    Game start = Game.start(ruleset, Dungeons.onDemand(ruleset, replay.source()));
    return review(start, replay.actions(), replay.calls(), cancelled);
  }

  /**
   * The same, for a caller that has the game at turn 0, which is left as it is.
   *
   * @param calls only their turns are read
   */
  public Review review(
      Game start, List<Action> actions, List<Call> calls, BooleanSupplier cancelled) {
    Game game = start.copy();
    var slow = new SlowCauses(game.knowledge());
    for (Action action : actions) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException("the review was cancelled");
      }
      if (game.over()) {
        throw new BadInput("the replay has more actions than its game has turns");
      }
      slow.before(action);
      game.play(action);
    }
    List<Cause> causes = slow.conclude(calls);
    List<Mistake> mistakes = List.of();
    return Conclusion.of(game, List.of(), mistakes, causes);
  }
}

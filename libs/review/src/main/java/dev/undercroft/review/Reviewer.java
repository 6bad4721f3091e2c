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
import org.jspecify.annotations.Nullable;

/** Reviews finished games. Any number of threads may share one. */
public final class Reviewer {
  private volatile @Nullable SampleFloors samples;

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
    var work = new Work(cancelled);
    Game game = start.copy();
    var slow = new SlowCauses(game.knowledge());
    boolean puzzle = game.knowledge().brief() != null || game.knowledge().options().winOnButtons();
    var history = new History(start, actions.size(), samplesOf(start.ruleset()), work);
    for (Action action : actions) {
      work.checkCancelled();
      if (game.over()) {
        throw new BadInput("the replay has more actions than its game has turns");
      }
      slow.before(action);
      if (!puzzle) {
        history.watch(game, action);
      }
      game.play(action);
    }
    List<Cause> causes = slow.conclude(calls);
    return puzzle
        ? PuzzleReview.of(start, game, actions, calls, causes, work)
        : Conclusion.of(game, Tries.of(history, calls, work), causes);
  }

  /** Games of one ruleset tend to come together, so the last one's floors are kept. */
  private SampleFloors samplesOf(Ruleset ruleset) {
    SampleFloors kept = samples;
    if (kept == null || !kept.areOf(ruleset)) {
      kept = new SampleFloors(ruleset);
      samples = kept;
    }
    return kept;
  }
}

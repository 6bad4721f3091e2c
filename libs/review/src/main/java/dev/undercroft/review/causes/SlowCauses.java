package dev.undercroft.review.causes;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.replay.Replay;
import dev.undercroft.review.Cause;
import dev.undercroft.views.input.Call;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Finds the slow causes of one game while it is played again. */
public final class SlowCauses {
  private final Knowledge known;
  private final List<Detector> detectors;
  private @Nullable PlayedTurn latest;
  private int starvedFor;

  /** Follows a game from turn 0, through its live knowledge. */
  public SlowCauses(Knowledge known) {
    this.known = known;
    Ruleset ruleset = known.ruleset();
    // In a puzzle, going hungry, hurt or back and forth may be the solution.
    detectors =
        known.brief() != null || known.options().winOnButtons()
            ? List.of()
            : List.of(
                new Starving(),
                new RestingFoodAway(),
                new WalkingInCircles(),
                new GoingDownTooWeak(ruleset, known.turnCap()),
                new PressingOnHurt(ruleset, known.turnCap()),
                new GearUnworn(ruleset),
                new RemediesUnused());
  }

  /**
   * The slow causes of a replay, without the rest of its review.
   *
   * @throws BadInput if its ruleset or level cannot be loaded, or its actions do not fit
   */
  public static List<Cause> of(Replay replay) {
    Ruleset ruleset = Rulesets.load(replay.source().ruleset());
    Game start = Game.start(ruleset, Dungeons.onDemand(ruleset, replay.source()));
    return of(start, replay.actions(), replay.calls(), () -> false);
  }

  /**
   * The same, for a caller that has the game at turn 0, which is left as it is.
   *
   * @param cancelled asked on every turn
   * @throws CancellationException once it answers true
   */
  public static List<Cause> of(
      Game start, List<Action> actions, List<Call> calls, BooleanSupplier cancelled) {
    Game game = start.copy();
    SlowCauses causes = new SlowCauses(game.knowledge());
    for (Action action : actions) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException("the review was cancelled");
      }
      if (game.over()) {
        throw new BadInput("the replay has more actions than its game has turns");
      }
      causes.before(action);
      game.play(action);
    }
    return causes.conclude(calls);
  }

  /** Call it just before each action is played. */
  public void before(Action action) {
    if (!detectors.isEmpty()) {
      finishTurn();
      latest = PlayedTurn.of(known, action);
      starvedFor = latest.starving() ? starvedFor + 1 : 0;
    }
  }

  /** Call it once, after the last action. Those that lost the game come first. */
  public List<Cause> conclude(List<Call> calls) {
    finishTurn();
    List<@Nullable Cause> found = new ArrayList<>();
    if (latest != null) {
      Finish finish = finish(latest);
      detectors.forEach(detector -> found.add(detector.conclude(finish)));
    }
    found.add(UnreadableReplies.in(calls, known));
    return found.stream()
        .filter(Objects::nonNull)
        .sorted(Comparator.comparing(cause -> !cause.fatal()))
        .toList();
  }

  private void finishTurn() {
    if (latest != null) {
      List<Event> events = known.events();
      for (Detector detector : detectors) {
        detector.see(latest, events);
      }
    }
  }

  private Finish finish(PlayedTurn last) {
    List<Event.Hit> hits = new ArrayList<>();
    for (Event event : known.events()) {
      if (event instanceof Event.Hit hit && hit.target() == Event.PLAYER) {
        hits.add(hit);
      }
    }
    Ending ending = known.outcome() instanceof Outcome.Ended ended ? ended.ending() : null;
    return new Finish(last, hits, ending == Ending.DEATH, ending == Ending.TIMEOUT, starvedFor);
  }
}

package dev.undercroft.headless;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.replay.Replay;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.input.Inputs;
import dev.undercroft.views.input.Played;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A game with the history that its replay needs. */
public final class HeadlessGame {
  /** Copies of a game share the turns that they have in common. */
  private record Step(Action action, @Nullable String reasoning, @Nullable Step before) {}

  private final DungeonSource source;
  private final Game game;
  private final @Nullable String modelId;
  private final Consumer<HeadlessGame> onEnd;
  private @Nullable Step last;
  private boolean assisted;

  private HeadlessGame(
      DungeonSource source, Game game, @Nullable String modelId, Consumer<HeadlessGame> onEnd) {
    this.source = source;
    this.game = game;
    this.modelId = modelId;
    this.onEnd = onEnd;
  }

  static HeadlessGame start(
      Ruleset ruleset,
      DungeonSource source,
      @Nullable String modelId,
      Consumer<HeadlessGame> onEnd) {
    return new HeadlessGame(
        source, Game.start(ruleset, Dungeons.onDemand(ruleset, source)), modelId, onEnd);
  }

  HeadlessGame copy() {
    HeadlessGame copy = new HeadlessGame(source, game.copy(), modelId, onEnd);
    copy.last = last;
    copy.assisted = assisted;
    return copy;
  }

  public Knowledge known() {
    return game.knowledge();
  }

  boolean over() {
    return game.over();
  }

  void requireTurn(@Nullable Integer expected) {
    if (game.over()) {
      throw Refusal.ended(game.outcome());
    }
    if (expected != null && expected != game.turn()) {
      throw Refusal.byTheRules(
          "NOT_YOUR_TURN", "The game is at turn " + game.turn() + ", not " + expected + ".");
    }
  }

  void play(Action action, @Nullable String reasoning) {
    if (!game.allows(action)) {
      throw Refusal.byTheRules("INVALID_ACTION", "This ruleset has no ranged attack.");
    }
    game.play(action);
    last = new Step(action, reasoning, last);
    reportAnEnd();
  }

  /** The reasoning goes with the first turn. */
  Played play(Input input, @Nullable String reasoning) {
    Played played = Inputs.play(game, input);
    String said = reasoning == null ? played.reasoning() : reasoning;
    for (Action action : played.actions()) {
      last = new Step(action, said, last);
      said = null;
    }
    assisted |= played.macro();
    reportAnEnd();
    return played;
  }

  void end(Ending ending) {
    game.end(ending);
    reportAnEnd();
  }

  public Replay replay() {
    if (!game.over()) {
      throw new Refusal(409, "A game has no replay until it ends.");
    }
    List<Replay.Turn> turns = new ArrayList<>(game.turn());
    for (Step step = last; step != null; step = step.before()) {
      turns.add(new Replay.Turn(step.action(), step.reasoning()));
    }
    Collections.reverse(turns);
    return Replay.of(
        source, turns, game, new Replay.Origin(null, null, modelId, false, assisted, null));
  }

  private void reportAnEnd() {
    if (game.over()) {
      onEnd.accept(this);
    }
  }
}

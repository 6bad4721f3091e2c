package dev.undercroft.headless;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.replay.Replay;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.input.Call;
import dev.undercroft.views.input.CallLimit;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.input.Inputs;
import dev.undercroft.views.input.Played;
import dev.undercroft.views.input.Usage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A game in this process, with the history that its replay needs. It is not thread-safe. A call
 * that the rules or the game's state do not allow throws {@link dev.undercroft.engine.BadInput}.
 */
public final class HeadlessGame {
  /** Copies of a game share the calls that they have in common. */
  private record Calls(Call last, @Nullable Calls before, int count) {}

  private final DungeonSource source;
  private final Track track;
  private final Game game;
  private final @Nullable String modelId;
  private final Consumer<HeadlessGame> onEnd;
  private TurnHistory history = new TurnHistory();
  private @Nullable Calls calls;
  private boolean assisted;

  private HeadlessGame(
      DungeonSource source,
      Track track,
      Game game,
      @Nullable String modelId,
      Consumer<HeadlessGame> onEnd) {
    this.source = source;
    this.track = source.isTrial() ? Track.BARE : track;
    this.game = game;
    this.modelId = modelId;
    this.onEnd = onEnd;
  }

  /** On the guided track. */
  public static HeadlessGame start(Ruleset ruleset, DungeonSource source) {
    return start(ruleset, source, Track.GUIDED);
  }

  /** The same ruleset and source give the same dungeon as on a server. */
  public static HeadlessGame start(Ruleset ruleset, DungeonSource source, Track track) {
    return start(ruleset, source, track, null, ended -> {});
  }

  static HeadlessGame start(
      Ruleset ruleset,
      DungeonSource source,
      Track track,
      @Nullable String modelId,
      Consumer<HeadlessGame> onEnd) {
    return new HeadlessGame(
        source, track, Game.start(ruleset, Dungeons.onDemand(ruleset, source)), modelId, onEnd);
  }

  /** An independent game in the same state, which will draw the same random numbers. */
  public HeadlessGame copy() {
    HeadlessGame copy = new HeadlessGame(source, track, game.copy(), modelId, onEnd);
    copy.history = history.copy();
    copy.calls = calls;
    copy.assisted = assisted;
    return copy;
  }

  /** What the player knows, from which every view is made. */
  public Knowledge known() {
    return game.knowledge();
  }

  String seed() {
    return source.seed();
  }

  public Track track() {
    return track;
  }

  /** This turn's choices, as the game's track gives them. */
  public Affordances affordances() {
    return Affordances.of(known(), track);
  }

  public boolean over() {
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

  public void play(Action action, @Nullable String reasoning) {
    requireTurn(null);
    if (!game.allows(action)) {
      throw Refusal.byTheRules("INVALID_ACTION", "This ruleset has no ranged attack.");
    }
    game.play(action);
    history.add(action, reasoning);
    reportAnEnd();
  }

  /** An input may play several turns. The reasoning is stored with the first. */
  public Played play(Input input, @Nullable String reasoning) {
    return play(input, reasoning, null);
  }

  /** The same, with what the call cost. */
  public Played play(Input input, @Nullable String reasoning, @Nullable Usage usage) {
    requireTurn(null);
    int turn = game.turn();
    Played played = Inputs.play(game, track, input);
    calls = new Calls(Call.of(turn, input, played, usage), calls, callsMade() + 1);
    CallLimit.enforce(game, callsMade());
    String said = reasoning == null ? played.reasoning() : reasoning;
    for (Action action : played.actions()) {
      history.add(action, said);
      said = null;
    }
    assisted |= played.macro();
    reportAnEnd();
    return played;
  }

  /** Inputs so far, misses included. */
  public int callsMade() {
    return calls == null ? 0 : calls.count();
  }

  public void abandon() {
    requireTurn(null);
    end(Ending.DISCONNECTED);
  }

  void end(Ending ending) {
    game.end(ending);
    reportAnEnd();
  }

  /** Only a game that has ended has a replay. */
  public Replay replay() {
    if (!game.over()) {
      throw new Refusal(409, "A game has no replay until it ends.");
    }
    List<Call> made = new ArrayList<>();
    for (Calls call = calls; call != null; call = call.before()) {
      made.add(call.last());
    }
    Collections.reverse(made);
    return Replay.of(
            source,
            history.turns(),
            game,
            new Replay.Origin(null, null, modelId, false, assisted, null))
        .playedBy(track, made);
  }

  private void reportAnEnd() {
    if (game.over()) {
      onEnd.accept(this);
    }
  }
}

package dev.undercroft.bots.play;

import dev.undercroft.bots.Bot;
import dev.undercroft.bots.Chooser;
import dev.undercroft.bots.Decision;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.views.affordances.Affordance;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.input.Call;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.input.Inputs;
import dev.undercroft.views.input.Played;
import dev.undercroft.views.wire.Observer;
import java.util.ArrayList;
import java.util.List;

/** Plays games with no server. */
public final class LocalGames {
  /**
   * A game that has ended, the decision of each of its turns, and its calls if it was played by
   * inputs.
   */
  public record Finished(
      Game game,
      Outcome.Ended outcome,
      List<Decision> decisions,
      List<Call> calls,
      boolean assisted) {
    public Finished(Game game, Outcome.Ended outcome, List<Decision> decisions) {
      this(game, outcome, decisions, List.of(), false);
    }

    public List<Action> actions() {
      return decisions.stream().map(Decision::action).toList();
    }
  }

  private LocalGames() {}

  /** Lets a new bot play the dungeon to its end, which the turn cap guarantees. */
  public static Finished play(Ruleset ruleset, Dungeon dungeon, Bot bot) {
    Game game = Game.start(ruleset, dungeon);
    List<Decision> decisions = new ArrayList<>();
    while (true) {
      if (game.outcome() instanceof Outcome.Ended ended) {
        return new Finished(game, ended, decisions);
      }
      Decision decision = bot.decide(new Observer(game.knowledge()));
      game.play(decision.action());
      decisions.add(decision);
    }
  }

  /** The same for a player of the track's choices. */
  public static Finished play(Ruleset ruleset, Dungeon dungeon, Track track, Chooser chooser) {
    Game game = Game.start(ruleset, dungeon);
    List<Decision> decisions = new ArrayList<>();
    List<Call> calls = new ArrayList<>();
    boolean stalled = false;
    boolean assisted = false;
    while (true) {
      if (game.outcome() instanceof Outcome.Ended ended) {
        return new Finished(game, ended, decisions, calls, assisted);
      }
      List<String> ids =
          Affordances.of(game.knowledge(), track).list().stream().map(Affordance::id).toList();
      // After a choice that played nothing, the same list would get the same answer for ever.
      Input input = new Input.ByAffordance(stalled ? "wait" : chooser.choose(ids));
      int turn = game.turn();
      Played played = Inputs.play(game, track, input);
      calls.add(Call.of(turn, input, played, null));
      played.actions().forEach(action -> decisions.add(new Decision(action, "")));
      stalled = played.actions().isEmpty();
      assisted |= played.macro();
    }
  }
}

package dev.undercroft.bots.play;

import dev.undercroft.bots.Bot;
import dev.undercroft.bots.Decision;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.views.wire.Observation;
import java.util.ArrayList;
import java.util.List;

/** Plays games with no server. */
public final class LocalGames {
  /** A game that has ended, and the decision of each of its turns. */
  public record Finished(Game game, Outcome.Ended outcome, List<Decision> decisions) {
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
      Decision decision = bot.decide(Observation.of(game.knowledge()));
      game.play(decision.action());
      decisions.add(decision);
    }
  }
}

package dev.undercroft.trials;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Discoveries;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Ruleset;
import java.util.ArrayList;
import java.util.List;

/**
 * One player's go at one trial.
 *
 * @param calls the actions that each of its lists played
 */
public record Attempt(boolean passed, List<List<Action>> calls) {
  public static Attempt play(Ruleset ruleset, Dungeon trial, Strategy player) {
    return play(Game.start(ruleset, trial), player);
  }

  /** Plays the game on until it ends or the player gives up. Lists stop as a reply's do. */
  public static Attempt play(Game game, Strategy player) {
    List<List<Action>> calls = new ArrayList<>();
    Discoveries discoveries = new Discoveries(game.knowledge());
    while (!game.over()) {
      List<Action> plan = player.plan(game.knowledge());
      if (plan.isEmpty()) {
        break;
      }
      int played = 0;
      do {
        game.play(plan.get(played++));
      } while (!game.over() && discoveries.afterTurn() == null && played < plan.size());
      calls.add(List.copyOf(plan.subList(0, played)));
    }
    return new Attempt(
        game.outcome() instanceof Outcome.Ended ended && ended.ending() == Ending.VICTORY,
        List.copyOf(calls));
  }

  public List<Action> actions() {
    return calls.stream().flatMap(List::stream).toList();
  }
}

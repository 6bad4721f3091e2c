package dev.undercroft.system;

import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.bots.play.LocalGames;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.procgen.Dungeons;
import java.util.List;

/** A game that a reference bot has played with no server, for a test to play again on one. */
public record Script(String seed, List<Action> actions, Outcome.Ended outcome) {
  private static final int SEEDS_TRIED = 200;

  /** The first game of {@code classic}, from seed 1 on, that the bot brings to this ending. */
  public static Script endingIn(Ending ending, ReferenceBot bot) {
    for (int number = 1; number <= SEEDS_TRIED; number++) {
      String seed = Integer.toString(number);
      Game game = start(seed);
      LocalGames.Finished played =
          LocalGames.play(game.ruleset(), game.dungeon(), bot.create(game.ruleset(), seed));
      if (played.outcome().ending() == ending) {
        return new Script(seed, played.actions(), played.outcome());
      }
    }
    throw new AssertionError(bot + " never ends in " + ending);
  }

  /** The game of {@code classic} with this seed, at turn 0. */
  public static Game start(String seed) {
    Ruleset classic = Rulesets.builtIn().named("classic");
    return Game.start(
        classic, Dungeons.make(classic, DungeonSource.generated(classic.ref(), seed)));
  }
}

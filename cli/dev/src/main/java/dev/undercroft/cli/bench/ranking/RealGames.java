package dev.undercroft.cli.bench.ranking;

import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.bots.play.LocalGames;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.ranking.Simulation;
import java.util.List;
import java.util.stream.IntStream;

/** A reference bot's games on the seeds 1, 2 and so on, as a pool for the ranking's simulation. */
final class RealGames {
  /** The turn at which a quitter gives up a bad start. */
  private static final int EARLY_TURN = 100;

  private RealGames() {}

  static List<Simulation.Sample> of(ReferenceBot bot, String rulesetName, int games) {
    Ruleset ruleset = Rulesets.builtIn().named(rulesetName);
    return IntStream.rangeClosed(1, games)
        .parallel()
        .mapToObj(seed -> play(bot, ruleset, Integer.toString(seed)))
        .toList();
  }

  private static Simulation.Sample play(ReferenceBot bot, Ruleset ruleset, String seed) {
    Dungeon dungeon = Dungeons.make(ruleset, DungeonSource.generated(ruleset.ref(), seed));
    LocalGames.Finished finished = LocalGames.play(ruleset, dungeon, bot.create(ruleset, seed));
    Game start = Game.start(ruleset, dungeon);
    finished.actions().stream().limit(EARLY_TURN).forEach(start::play);
    return new Simulation.Sample(start.score(), finished.game().score());
  }
}

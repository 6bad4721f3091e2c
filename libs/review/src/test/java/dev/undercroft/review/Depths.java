package dev.undercroft.review;

import dev.undercroft.bots.play.LocalGames;
import dev.undercroft.bots.play.ReferencePlayer;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.procgen.Dungeons;

/** Games of depths to review. */
final class Depths {
  static final Ruleset RULESET = Rulesets.builtIn().named("depths");

  private Depths() {}

  static Game generated(String seed) {
    return start(DungeonSource.generated(RULESET.ref(), seed));
  }

  static Game level(String text, String seed) {
    return start(new DungeonSource(RULESET.ref(), seed, text, 1));
  }

  static LocalGames.Finished playedBy(String player, Game start) {
    return ReferencePlayer.named(player).play(RULESET, start.dungeon(), Track.GUIDED);
  }

  private static Game start(DungeonSource source) {
    return Game.start(RULESET, Dungeons.onDemand(RULESET, source));
  }
}

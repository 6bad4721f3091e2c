package dev.undercroft.bots;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.bots.play.LocalGames;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.frame.Frames;
import dev.undercroft.views.scene.Scene;
import dev.undercroft.views.wire.ObservationJson;
import java.util.List;

/** Seeded games for the tests. */
final class Games {
  private Games() {}

  static Dungeon dungeon(Ruleset ruleset, String seed) {
    return Dungeons.make(ruleset, DungeonSource.generated(ruleset.ref(), seed));
  }

  static LocalGames.Finished play(ReferenceBot bot, String rulesetName, String seed) {
    Ruleset ruleset = Rulesets.builtIn().named(rulesetName);
    return LocalGames.play(ruleset, dungeon(ruleset, seed), bot.create(ruleset, seed));
  }

  static Game restart(LocalGames.Finished finished) {
    return Game.start(finished.game().ruleset(), finished.game().dungeon());
  }

  /** Everything that leaves the server while a game runs, but for the picture, which is slow. */
  static List<String> views(Game game) {
    Knowledge known = game.knowledge();
    Scene scene = Scene.of(known);
    return List.of(
        new String(ObservationJson.answer(known), UTF_8),
        scene.json().toString(),
        scene.text(),
        scene.hash(),
        Affordances.of(known).json().toString(),
        Affordances.of(known, Track.PLAIN).json().toString(),
        Frames.of(known).json().toString());
  }
}

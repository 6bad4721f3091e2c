package dev.undercroft.leaderboard.par;

import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.bots.play.LocalGames;
import dev.undercroft.bots.play.LocalGames.Finished;
import dev.undercroft.bots.play.ReferencePlayer;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.engine.Track;
import dev.undercroft.procgen.Dungeons;
import io.vertx.sqlclient.Row;
import java.util.UUID;

/** The dungeon of a ranked game. Each play generates it, so call those on a worker. */
record RankedDungeon(UUID gameId, DungeonSource source) {
  static RankedDungeon read(Row row) {
    RulesetRef ruleset = new RulesetRef(row.getString("ruleset"), row.getString("pack"));
    return new RankedDungeon(
        row.getUUID("game_id"), DungeonSource.generated(ruleset, row.getString("seed")));
  }

  Finished playedBy(ReferenceBot bot) {
    Ruleset ruleset = Rulesets.load(source.ruleset());
    return LocalGames.play(
        ruleset, Dungeons.make(ruleset, source), bot.create(ruleset, source.seed()));
  }

  Finished playedByFirst(Track track) {
    Ruleset ruleset = Rulesets.load(source.ruleset());
    return ReferencePlayer.FIRST.play(ruleset, Dungeons.make(ruleset, source), track);
  }
}

package dev.undercroft.spectator.study;

import static dev.undercroft.service.background.Workers.await;
import static java.util.Objects.requireNonNull;

import dev.undercroft.engine.ActionCodec;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.events.GameHeader.ForkPoint;
import dev.undercroft.replay.Replay;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.recording.Recordings;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;

/**
 * Puts a finished game's replay together. It runs no rules: the replay is what sessions claimed.
 */
@Singleton
class Replays {
  private static final String ENDING =
      "select pack, actions, level, level_index, state_hash, assisted"
          + " from recordings where game_id = $1";

  private final Sql sql;
  private final Recordings recordings;

  Replays(Sql sql, Recordings recordings) {
    this.sql = sql;
    this.recordings = recordings;
  }

  Replay of(PublicGame game) {
    PublicGame.Result result = requireNonNull(game.result());
    Row row = await(sql.first(found -> found, ENDING, game.id())).orElseThrow();
    ForkPoint fork = game.forkedFrom();
    return new Replay(
        new DungeonSource(
            new RulesetRef(game.ruleset(), row.getString("pack")),
            result.seed(),
            row.getString("level"),
            row.getInteger("level_index")),
        game.seedHash(),
        recordings.withReasoning(game, 0, ActionCodec.decode(Sql.bytes(row, "actions"))),
        new Outcome.Ended(result.ending(), game.floor(), game.turn()),
        result.score(),
        row.getString("state_hash"),
        new Replay.Origin(
            game.id().toString(),
            game.agent(),
            game.modelId(),
            game.ranked(),
            row.getBoolean("assisted"),
            fork == null ? null : new Replay.Fork(fork.gameId().toString(), fork.turn())));
  }
}

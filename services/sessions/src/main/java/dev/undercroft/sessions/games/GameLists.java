package dev.undercroft.sessions.games;

import dev.undercroft.engine.Ending;
import dev.undercroft.service.storage.Entities;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.sessions.turnlog.LogRecord.Totals;
import dev.undercroft.sessions.turnlog.TurnLog;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Lists games straight from the database, without playing any of them. */
@Singleton
public class GameLists {
  private final Sql sql;
  private final Entities entities;

  /** A game at a glance. The last two are null while it runs. */
  public record Summary(
      UUID gameId,
      @Nullable String modelId,
      Instant startedAt,
      Totals totals,
      @Nullable Ending ending,
      @Nullable Instant finishedAt) {}

  GameLists(Sql sql, Entities entities) {
    this.entities = entities;
    this.sql = sql;
  }

  /**
   * Newest first. It is SQL because it joins each game with the last record of its turn log.
   *
   * @param endings the endings to list
   * @param running whether to list running games
   */
  public Uni<List<Summary>> ofAgent(
      UUID agentId, boolean running, List<Ending> endings, int limit, int offset) {
    return sql.list(
        GameLists::read,
        """
        select game.id, game.model_id, game.started_at, last.at, last.ending, last.sequence,
               last.turn, last.floor, last.deepest_floor, last.misses, last.assisted, last.score, last.call_totals
        from (select id, model_id, started_at from game
              where agent_id = $1 and (ending is null and $2 or ending = any($3))
              order by started_at desc, id limit $4 offset $5) game
        """
            + TurnLog.LAST_RECORD
            + "order by started_at desc, id",
        agentId,
        running,
        endings.stream().map(Ending::name).toArray(String[]::new),
        limit,
        offset);
  }

  /** Those of the given games that exist and have not ended. */
  public Uni<List<UUID>> stillOpen(List<UUID> gameIds) {
    return entities.read(
        () ->
            GameEntity.find("select id from GameEntity where id in ?1 and ending is null", gameIds)
                .project(UUID.class)
                .list());
  }

  public Uni<Long> countOpen() {
    return entities.read(() -> GameEntity.count("ending is null"));
  }

  private static Summary read(Row row) {
    String ending = row.getString("ending");
    return new Summary(
        row.getUUID("id"),
        row.getString("model_id"),
        Sql.instant(row, "started_at"),
        TurnLog.readTotals(row),
        ending == null ? null : Ending.valueOf(ending),
        ending == null ? null : Sql.instant(row, "at"));
  }
}

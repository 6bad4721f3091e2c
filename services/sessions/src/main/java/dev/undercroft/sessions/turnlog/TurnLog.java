package dev.undercroft.sessions.turnlog;

import dev.undercroft.engine.Ending;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.sessions.turnlog.LogRecord.Totals;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Reads the log. {@link GroupCommit} writes it. */
@Singleton
public class TurnLog {
  /** Joins each {@code game} with its last record, if any, as {@code last}. */
  public static final String LAST_RECORD =
      " left join lateral (select * from turn_log where turn_log.game = game.id"
          + " order by sequence desc limit 1) last on true ";

  private final Sql sql;

  TurnLog(Sql sql) {
    this.sql = sql;
  }

  /** Up to {@code limit} records from a sequence number on, in order. */
  public Uni<List<LogRecord>> from(UUID gameId, int sequence, int limit) {
    return sql.list(
        TurnLog::read,
        "select * from turn_log where game = $1 and sequence >= $2 order by sequence limit $3",
        gameId,
        sequence,
        limit);
  }

  /** The records after one sequence number and before another, summed up by the database. */
  public Uni<Optional<LogSegment>> between(UUID gameId, int after, int before) {
    return sql.first(
        TurnLog::readSegment,
        """
        select last.*, whole.*
        from (select max(sequence) as head,
                     max(at) filter (where actions <> '') as last_turn_at,
                     string_agg(actions, '' order by sequence) as all_actions,
                     string_agg(int8send(request_key), '' order by sequence) as request_keys
              from turn_log where game = $1 and sequence > $2 and sequence < $3) whole
        join turn_log last on last.game = $1 and last.sequence = whole.head
        """,
        gameId,
        after,
        before);
  }

  public Uni<Optional<LogSegment>> after(UUID gameId, int sequence) {
    return between(gameId, sequence, Integer.MAX_VALUE);
  }

  public Uni<Optional<LogRecord>> withKey(UUID gameId, long requestKey) {
    return sql.first(
        TurnLog::read,
        "select * from turn_log where game = $1 and request_key = $2",
        gameId,
        requestKey);
  }

  public static LogRecord read(Row row) {
    String ending = row.getString("ending");
    return new LogRecord(
        row.getUUID("game"),
        row.getInteger("sequence"),
        Sql.instant(row, "at"),
        new RequestId(row.getLong("request_key"), row.getLong("request_hash")),
        Sql.bytes(row, "actions"),
        row.getString("reasoning"),
        readTotals(row),
        ending == null
            ? null
            : new LogRecord.Result(
                Ending.valueOf(ending), row.getInteger("score"), row.getString("state_hash")));
  }

  /** The totals in a row joined with {@link #LAST_RECORD}. */
  public static Totals readTotals(Row row) {
    if (row.getInteger("sequence") == null) {
      return Totals.START;
    }
    return new Totals(
        row.getInteger("turn"),
        row.getInteger("floor"),
        row.getInteger("deepest_floor"),
        row.getInteger("misses"),
        row.getBoolean("assisted"));
  }

  private static LogSegment readSegment(Row row) {
    return new LogSegment(
        Sql.bytes(row, "all_actions"),
        Sql.bytes(row, "request_keys"),
        row.getValue("last_turn_at") == null ? null : Sql.instant(row, "last_turn_at"),
        read(row));
  }
}

package dev.undercroft.sessions.turnlog;

import dev.undercroft.engine.Ending;
import dev.undercroft.events.CallTotals;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.sessions.turnlog.LogRecord.Totals;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.Json;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** Reads the log. {@link GroupCommit} writes it. */
@Singleton
public class TurnLog {
  /** Joins each {@code game} with its last record, if any, as {@code last}. */
  public static final String LAST_RECORD =
      " left join lateral (select * from turn_log where turn_log.game = game.id"
          + " order by sequence desc limit 1) last on true ";

  /** A call's text may be a megabyte, so a page of records ends once it holds this much of it. */
  private static final int PAGE_CALL_BYTES = 4 << 20;

  private final Sql sql;

  TurnLog(Sql sql) {
    this.sql = sql;
  }

  /** The first rows of a query for records, as many as a page has room for, and at least one. */
  public static String firstThatFit(String query, String order) {
    return """
        select * from (
          select *, sum(octet_length(call))
                    over (order by %2$s rows between unbounded preceding and 1 preceding) as bytes_before
          from (%1$s) asked) measured
        where coalesce(bytes_before, 0) < %3$s order by %2$s
        """
        .formatted(query, order, PAGE_CALL_BYTES);
  }

  /** Up to {@code limit} records from a sequence number on, in order. */
  public Uni<List<LogRecord>> from(UUID gameId, int sequence, int limit) {
    return sql.list(
        TurnLog::read,
        firstThatFit(
            "select * from turn_log where game = $1 and sequence >= $2 order by sequence limit $3",
            "sequence"),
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
                     string_agg(int8send(request_key), '') as request_keys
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
        row.getString("call"),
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
    String calls = row.getString("call_totals");
    return new Totals(
        row.getInteger("turn"),
        row.getInteger("floor"),
        row.getInteger("deepest_floor"),
        Objects.requireNonNullElse(row.getInteger("score"), 0),
        row.getInteger("misses"),
        row.getBoolean("assisted"),
        calls == null ? CallTotals.NONE : Json.decodeValue(calls, CallTotals.class));
  }

  private static LogSegment readSegment(Row row) {
    return new LogSegment(
        Sql.bytes(row, "all_actions"),
        Sql.bytes(row, "request_keys"),
        row.getValue("last_turn_at") == null ? null : Sql.instant(row, "last_turn_at"),
        read(row));
  }
}

package dev.undercroft.sessions.turnlog;

import dev.undercroft.events.CallTotals;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.storage.Sql;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.json.Json;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Appends records. All that arrive while one commit is under way share the next. */
@Singleton
public class GroupCommit {
  private static final int MAX_BATCH = 512;
  private static final int MAX_WAITING = 10_000;

  /** A commit that takes this long has stalled, and one that failed counts for this long. */
  private static final long TROUBLE_NANOS = Duration.ofSeconds(5).toNanos();

  // An ended game takes no record even after compaction has removed the rows that fenced it.
  // The sub-selects hide the batch's size, or PostgreSQL would plan each small batch anew. Games
  // are looked up once for the batch, because in a small table every look-up is a scan.
  // Past a contest's close, by the database's clock, its games take only their time-outs ($18).
  private static final String APPEND =
      """
      insert into turn_log
      select * from unnest(
        (select $1::uuid[]), $2::timestamptz[], $3::int8[], $4::int8[], $5::int[], $6::int[],
        $7::int[], $8::int[], $9::int[], $10::bool[], $11::bytea[], $12::text[], $13::text[],
        $14::int[], $15::text[], $16::text[], $17::text[]) as record (game)
      where record.game = any(array(
        select id from game where id = any((select $1::uuid[])::uuid[]) and ending is null
          and (game.contest is null or id = any((select $18::uuid[])::uuid[]) or (
            select stopped_at is null and closes_at > now() from contest where contest.id = game.contest))))
      on conflict do nothing
      returning game, sequence, request_key, request_hash, ending
      """;

  // The ending of a contest's game is not due before the close.
  private static final String APPEND_WITH_ENDINGS =
      """
      with appended as (%s),
      ended as (
        update game set ending = appended.ending,
          due_at = case when game.contest is null then now() + interval '10 seconds' end
        from appended where game.id = appended.game and appended.ending is not null)
      select game, sequence, request_key, request_hash from appended
      """
          .formatted(APPEND);

  private final Sql sql;
  private final Timer commits;
  private final Queue<Append> waiting = new ArrayDeque<>();
  private boolean committing;
  private long commitBegan;
  private volatile long failingUntil = System.nanoTime();

  private record Append(LogRecord record, UniEmitter<? super Boolean> answer) {}

  private record RecordKey(UUID gameId, int sequence, RequestId request) {
    static RecordKey of(LogRecord record) {
      return new RecordKey(record.gameId(), record.sequence(), record.request());
    }

    static RecordKey read(Row row) {
      return new RecordKey(
          row.getUUID(0), row.getInteger(1), new RequestId(row.getLong(2), row.getLong(3)));
    }
  }

  GroupCommit(Sql sql, MeterRegistry meters) {
    this.sql = sql;
    this.commits = meters.timer("undercroft.turn.commit");
  }

  /**
   * True once the record is committed, false if another writer took its sequence number or the
   * game's contest is over. After a failure it may or may not be in the log.
   */
  public Uni<Boolean> append(LogRecord record) {
    return Uni.createFrom().emitter(answer -> enqueue(new Append(record, answer)));
  }

  /** False while a commit has stalled, or the last one failed a moment ago. */
  public synchronized boolean isStoring() {
    long now = System.nanoTime();
    return now - failingUntil >= 0 && !(committing && now - commitBegan > TROUBLE_NANOS);
  }

  private void enqueue(Append append) {
    synchronized (this) {
      if (waiting.size() >= MAX_WAITING) {
        throw ApiError.unavailable("The arena is overloaded. Try again shortly.");
      }
      waiting.add(append);
      if (committing) {
        return;
      }
      committing = true;
      commitBegan = System.nanoTime();
    }
    commitNext();
  }

  private void commitNext() {
    List<Append> batch = takeBatch();
    if (batch.isEmpty()) {
      return;
    }
    // One order for all copies, so that two batches cannot deadlock.
    batch.sort(Comparator.comparing(append -> append.record().gameId()));
    Timer.Sample timing = Timer.start();
    boolean endings = batch.stream().anyMatch(append -> append.record().result() != null);
    sql.list(RecordKey::read, endings ? APPEND_WITH_ENDINGS : APPEND, columns(batch))
        .subscribe()
        .with(
            keys -> {
              timing.stop(commits);
              failingUntil = System.nanoTime();
              commitNext();
              var won = new HashSet<>(keys);
              batch.forEach(
                  append -> append.answer().complete(won.remove(RecordKey.of(append.record()))));
            },
            failure -> {
              failingUntil = System.nanoTime() + TROUBLE_NANOS;
              commitNext();
              batch.forEach(append -> append.answer().fail(failure));
            });
  }

  private synchronized List<Append> takeBatch() {
    List<Append> batch = new ArrayList<>();
    while (!waiting.isEmpty() && batch.size() < MAX_BATCH) {
      batch.add(waiting.remove());
    }
    committing = !batch.isEmpty();
    commitBegan = System.nanoTime();
    return batch;
  }

  /**
   * One array for each column of {@code turn_log}, in the table's order, and the games that time
   * out.
   */
  private static Object[] columns(List<Append> batch) {
    return new Object[] {
      column(batch, UUID[]::new, LogRecord::gameId),
      column(batch, OffsetDateTime[]::new, r -> r.at().atOffset(ZoneOffset.UTC)),
      column(batch, Long[]::new, r -> r.request().key()),
      column(batch, Long[]::new, r -> r.request().hash()),
      column(batch, Integer[]::new, LogRecord::sequence),
      column(batch, Integer[]::new, r -> r.after().turn()),
      column(batch, Integer[]::new, r -> r.after().floor()),
      column(batch, Integer[]::new, r -> r.after().deepestFloor()),
      column(batch, Integer[]::new, r -> r.after().misses()),
      column(batch, Boolean[]::new, r -> r.after().assisted()),
      column(batch, Buffer[]::new, r -> Buffer.buffer(r.actions())),
      column(batch, String[]::new, LogRecord::reasoning),
      column(batch, String[]::new, r -> r.result() == null ? null : r.result().ending().name()),
      column(batch, Integer[]::new, r -> r.after().score()),
      column(batch, String[]::new, r -> r.result() == null ? null : r.result().stateHash()),
      column(batch, String[]::new, LogRecord::call),
      column(batch, String[]::new, r -> jsonOf(r.after().calls())),
      batch.stream()
          .map(Append::record)
          .filter(LogRecord::onlyTimesOut)
          .map(LogRecord::gameId)
          .toArray(UUID[]::new)
    };
  }

  private static @Nullable String jsonOf(CallTotals totals) {
    return totals.calls() == 0 ? null : Json.encode(totals);
  }

  private static Object[] column(
      List<Append> batch,
      IntFunction<Object[]> array,
      Function<LogRecord, @Nullable Object> field) {
    Object[] values = array.apply(batch.size());
    for (int i = 0; i < values.length; i++) {
      values[i] = field.apply(batch.get(i).record());
    }
    return values;
  }
}

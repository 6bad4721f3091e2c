package dev.undercroft.sessions.outbox;

import dev.undercroft.events.GameEvent;
import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.sessions.turnlog.LogRecord;
import dev.undercroft.sessions.turnlog.TurnLog;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Publishes from the log what Kafka may have lost or never got. It sends only a game's latest
 * event; a spectator that lacks earlier ones then asks for them. So a running game needs no mark of
 * what has been published, and a turn costs one insert.
 */
@Singleton
public class Republisher {
  private static final Duration PAUSE = Duration.ofSeconds(1);
  private static final Duration PAUSE_WITH_NONE_DUE = Duration.ofSeconds(3);
  private static final Duration ANNOUNCE_EVERY = Duration.ofMinutes(1);
  private static final int PAGE = 500;
  private static final int ENDINGS_AT_ONCE = 50;

  /**
   * A record with more text is announced only after a start or a known loss. Sent every minute, it
   * would take many times the storage that it was charged for.
   */
  private static final int ROUTINE_TEXT_BYTES = 8192;

  private static final UUID BEFORE_ALL_IDS = new UUID(0, 0);

  // SQL, because copies share the work through row locks. The wait doubles up to half a
  // minute, so that a long outage does not end in a flood.
  private static final String CLAIM_UNCONFIRMED =
      """
      update game
      set republished = republished + 1,
          due_at = now() + least(5 * 2 ^ least(republished, 3), 30) * interval '1 second'
      where id in (select id from game
                   where due_at <= now() and not (spectator_confirmed and leaderboard_confirmed)
                   order by due_at limit 50 for update skip locked)
      returning id
      """;

  private final Sql sql;
  private final TurnLog log;
  private final LogEvents logEvents;
  private final Outbox outbox;
  private Instant nextAnnouncement = Instant.EPOCH;

  private record Head(UUID gameId, @Nullable LogRecord last) {
    static Head read(Row row) {
      return new Head(row.getUUID("id"), row.getUUID("game") == null ? null : TurnLog.read(row));
    }
  }

  Republisher(Sql sql, TurnLog log, LogEvents logEvents, Outbox outbox) {
    this.sql = sql;
    this.log = log;
    this.logEvents = logEvents;
    this.outbox = outbox;
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    scheduler.repeatAtOwnPace("Publishing endings again", this::repeatUnconfirmedEndings);
    scheduler.repeat("Announcing running games", PAUSE, this::announceWhenDue);
  }

  /** Publishes the endings of games that have just been unsealed, in this order. */
  public Uni<Void> publishEndings(List<UUID> gameIds) {
    return Multi.createFrom()
        .iterable(gameIds)
        .group()
        .intoLists()
        .of(ENDINGS_AT_ONCE)
        .onItem()
        .transformToUniAndConcatenate(page -> publishEach(page, logEvents::finished))
        .onItem()
        .ignoreAsUni();
  }

  /** Publishes a game from a sequence number to its head. */
  Uni<Void> fillGap(UUID gameId, int sequence) {
    if (sequence <= 0) {
      return logEvents
          .started(gameId)
          .chain(start -> outbox.publish(List.of(start)))
          .chain(() -> fillGap(gameId, 1));
    }
    return log.from(gameId, sequence, PAGE)
        .call(page -> outbox.publish(page.stream().map(LogEvents::played).toList()))
        .chain(page -> page.isEmpty() ? Uni.createFrom().voidItem() : fillGapAfter(last(page)));
  }

  private Uni<Void> fillGapAfter(LogRecord record) {
    if (record.result() == null) {
      return fillGap(record.gameId(), record.sequence() + 1);
    }
    return logEvents.finished(record.gameId()).chain(ending -> outbox.publish(List.of(ending)));
  }

  private Uni<Duration> repeatUnconfirmedEndings() {
    return sql.list(row -> row.getUUID(0), CLAIM_UNCONFIRMED)
        .chain(
            gameIds ->
                gameIds.isEmpty()
                    ? Uni.createFrom().item(PAUSE_WITH_NONE_DUE)
                    : publishEach(gameIds, logEvents::finished).replaceWith(PAUSE));
  }

  private Uni<?> announceWhenDue() {
    if (outbox.droppedAny()) {
      nextAnnouncement = Instant.EPOCH;
    }
    if (Instant.now().isBefore(nextAnnouncement)) {
      return Uni.createFrom().voidItem();
    }
    int mostText = nextAnnouncement.equals(Instant.EPOCH) ? Integer.MAX_VALUE : ROUTINE_TEXT_BYTES;
    return announceAfter(BEFORE_ALL_IDS, mostText)
        .invoke(() -> nextAnnouncement = Instant.now().plus(ANNOUNCE_EVERY));
  }

  private Uni<Void> announceAfter(UUID gameId, int mostText) {
    return sql.list(
            Head::read,
            TurnLog.firstThatFit(
                "select game.id, last.* from game"
                    + TurnLog.LAST_RECORD
                    + "where game.ending is null and game.id > $1"
                    + " and coalesce(octet_length(call), 0) + coalesce(octet_length(reasoning), 0) <= $3"
                    + " order by game.id limit $2",
                "id"),
            gameId,
            PAGE,
            mostText)
        .call(heads -> publishEach(heads, this::latestEvent))
        .chain(
            heads ->
                heads.isEmpty()
                    ? Uni.createFrom().voidItem()
                    : announceAfter(last(heads).gameId(), mostText));
  }

  private Uni<GameEvent> latestEvent(Head head) {
    LogRecord last = head.last();
    return last == null
        ? logEvents.started(head.gameId())
        : Uni.createFrom().item(LogEvents.played(last));
  }

  private <T> Uni<Void> publishEach(List<T> games, Function<T, Uni<? extends GameEvent>> event) {
    return Multi.createFrom()
        .iterable(games)
        .onItem()
        .<GameEvent>transformToUniAndConcatenate(event)
        .collect()
        .asList()
        .chain(outbox::publish);
  }

  private static <T> T last(List<T> page) {
    return page.get(page.size() - 1);
  }
}

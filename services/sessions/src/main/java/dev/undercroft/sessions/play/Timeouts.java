package dev.undercroft.sessions.play;

import dev.undercroft.engine.Ending;
import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.sessions.turnlog.RequestId;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/**
 * Ends games that have waited too long for an action. The gateways send a heartbeat along the path
 * of a turn. A gap in it is time that the arena was down, which does not count towards a time-out.
 *
 * <p>The statements are SQL because they lock rows and update all open games at once.
 */
@Singleton
public class Timeouts {
  /** A shorter gap between heartbeats is not downtime. */
  static final Duration LEAST_DOWNTIME = Duration.ofSeconds(4);

  private static final Duration PAUSE = Duration.ofSeconds(2);
  private static final int ENDED_AT_ONCE = 16;

  /** A heavy game that is not rebuilt by then waits for the next sweep, so that others need not. */
  private static final Duration TIME_TO_END = Duration.ofSeconds(3);

  private static final String DEADLINE =
      """
      greatest(expiry_check_at,
               (select at from turn_log where game = game.id and actions <> ''
                order by sequence desc limit 1) + timeout_seconds * interval '1 second')
      """;

  // The row lock lets only one copy see a gap, so that it is made up for once.
  private static final String MAKE_UP_FOR_DOWNTIME =
      """
      with beat as (
        update heartbeat set at = greatest(heartbeat.at, now())
        from (select at from heartbeat for update) before
        returning now() - before.at as gap)
      update game set expiry_check_at = %s + gap
      from beat where gap > interval '%d seconds' and ending is null
      """
          .formatted(DEADLINE, LEAST_DOWNTIME.toSeconds());

  private static final String FIND_EXPIRED =
      """
      with checked as (
        update game set expiry_check_at = %s
        where id in (select id from game where ending is null and expiry_check_at <= (select at from heartbeat)
                     order by expiry_check_at limit 400 for update skip locked)
        returning id, expiry_check_at)
      select id from checked where expiry_check_at <= (select at from heartbeat)
      """
          .formatted(DEADLINE);

  private final Sql sql;
  private final LiveGames games;

  Timeouts(Sql sql, LiveGames games) {
    this.sql = sql;
    this.games = games;
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    scheduler.repeat("Timing games out", PAUSE, this::sweep);
  }

  public Uni<Void> recordHeartbeat() {
    return sql.run(MAKE_UP_FOR_DOWNTIME);
  }

  private Uni<?> sweep() {
    return sql.list(row -> row.getUUID(0), FIND_EXPIRED)
        .chain(expired -> endAll(expired, Timeouts::endIfStillIdle));
  }

  /** Times games out, idle or not. One that takes too long to rebuild is left for another try. */
  public Uni<?> endNow(List<UUID> gameIds) {
    return endAll(gameIds, Command.end(Ending.TIMEOUT, LiveGame::id));
  }

  private Uni<?> endAll(List<UUID> gameIds, Command<UUID> ending) {
    return Multi.createFrom()
        .iterable(gameIds)
        .onItem()
        .transformToUni(gameId -> end(gameId, ending))
        .collectFailures()
        .merge(ENDED_AT_ONCE)
        .collect()
        .last();
  }

  /** A turn or another ending may get there first; both come back as a refusal. */
  private Uni<UUID> end(UUID gameId, Command<UUID> ending) {
    return games
        .play(
            Access.byArena(gameId, RequestCost.inBackground("time-outs", TIME_TO_END)),
            RequestId.unique(),
            ending)
        .onFailure(ApiError.class)
        .recoverWithItem(gameId);
  }

  private static Command.Effect<UUID> endIfStillIdle(LiveGame live) {
    Instant deadline = live.idleDeadline();
    if (deadline != null && deadline.isAfter(Instant.now())) {
      throw ApiError.of(409, "A turn was played just in time.");
    }
    return Command.end(Ending.TIMEOUT, LiveGame::id).applyTo(live);
  }
}

package dev.undercroft.sessions.contests;

import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.sessions.SessionSettings;
import dev.undercroft.sessions.outbox.Republisher;
import dev.undercroft.sessions.play.Timeouts;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;

/**
 * Closes contests: it stops play, times the open games out, and then unseals them all. Each step is
 * stored and can be repeated, so any copy finishes what a killed one began. Late turns are not its
 * concern: the turn log refuses them.
 */
@Singleton
public class Closer {
  private static final Duration PAUSE = Duration.ofSeconds(1);
  private static final Duration BETWEEN_TRIES = Duration.ofMillis(100);

  private static final String DUE =
      "select id from contest where not closed and (closes_at <= now() or stopped_at is not null)";

  // It waits for the games that are being stored, which hold a lock on the contest.
  private static final String STOP =
      """
      update contest set stopped_at = least(closes_at, date_trunc('milliseconds', now()))
      where id = $1 and stopped_at is null and ($2 or closes_at <= now())
      """;

  private static final String OPEN_GAMES =
      """
      select game.id from game join contest on contest.id = game.contest
      where contest.id = $1 and stopped_at is not null and ending is null
      """;

  // The endings are published at once. They also come due, in case this copy dies first.
  private static final String UNSEAL =
      """
      with unsealed as (
        update contest set closed = true, repeat_due = case when repeat_days > 0 then now() end
        where id = $1 and stopped_at is not null and not closed
          and not exists (select from game where game.contest = $1 and ending is null)
        returning id),
      due as (
        update game set due_at = now() + (10 + contest_number) * interval '1 second'
        where contest = (select id from unsealed)
        returning id, contest_number)
      select id from due order by contest_number
      """;

  private static final String REPLAY_AWAITED =
      """
      select from game join contest on contest.id = game.contest
      where contest.id = $1 and not spectator_confirmed
        and stopped_at > now() - $2::int8 * interval '1 millisecond'
      limit 1
      """;

  private final Sql sql;
  private final ContestStore store;
  private final Timeouts timeouts;
  private final Republisher republisher;
  private final SessionSettings settings;

  Closer(
      Sql sql,
      ContestStore store,
      Timeouts timeouts,
      Republisher republisher,
      SessionSettings settings) {
    this.sql = sql;
    this.store = store;
    this.timeouts = timeouts;
    this.republisher = republisher;
    this.settings = settings;
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    scheduler.repeat("Closing contests", PAUSE, this::closeAllDue);
  }

  /**
   * Gives the closed contest, once its games have their replays or the wait for those is over. If
   * the request's time runs out first, the close goes on without it.
   */
  public Uni<StoredContest> closeNow(UUID id, RequestCost cost) {
    return sql.run(STOP, id, true)
        .chain(() -> finish(id))
        .chain(() -> store.get(id))
        .chain(
            contest ->
                contest.closed()
                    ? awaitReplays(id).replaceWith(contest)
                    : pause().invoke(cost::check).chain(() -> closeNow(id, cost)));
  }

  private Uni<Void> awaitReplays(UUID id) {
    return sql.first(row -> true, REPLAY_AWAITED, id, settings.replayWait().toMillis())
        .chain(
            awaited ->
                awaited.isPresent()
                    ? pause().chain(() -> awaitReplays(id))
                    : Uni.createFrom().voidItem());
  }

  private static Uni<Void> pause() {
    return Uni.createFrom().voidItem().onItem().delayIt().by(BETWEEN_TRIES);
  }

  private Uni<?> closeAllDue() {
    return sql.list(row -> row.getUUID(0), DUE)
        .onItem()
        .<UUID>disjoint()
        .onItem()
        .transformToUni(id -> sql.run(STOP, id, false).chain(() -> finish(id)))
        .collectFailures()
        .merge()
        .collect()
        .last();
  }

  private Uni<Void> finish(UUID id) {
    return sql.list(row -> row.getUUID(0), OPEN_GAMES, id)
        .chain(open -> timeouts.endNow(open))
        .chain(() -> sql.list(row -> row.getUUID(0), UNSEAL, id))
        .invoke(this::publish)
        .replaceWithVoid();
  }

  private void publish(List<UUID> gameIds) {
    republisher
        .publishEndings(gameIds)
        .subscribe()
        .with(sent -> {}, failure -> Scheduler.logFailure("Publishing a contest's games", failure));
  }
}

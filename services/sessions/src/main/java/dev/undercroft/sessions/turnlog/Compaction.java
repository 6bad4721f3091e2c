package dev.undercroft.sessions.turnlog;

import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.storage.Sql;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/**
 * Folds the log of a game that everyone has confirmed into one record with all of its actions. The
 * reasoning and the calls go; the spectator has them.
 */
@Singleton
class Compaction {
  private static final Duration PAUSE = Duration.ofSeconds(3);

  /** Turns share the database, so even a backlog leaves them room. */
  private static final Duration PAUSE_IN_A_BACKLOG = Duration.ofMillis(10);

  // For several games at once, the planner would read the whole log.
  private static final String COMPACT_ONE =
      """
      with due as (
        update game set due_at = null
        where id = (select id from game
                    where due_at <= now() and spectator_confirmed and leaderboard_confirmed
                    order by due_at limit 1 for update skip locked)
        returning id),
      removed as (
        delete from turn_log where game = (select id from due) and ending is null
        returning sequence, actions),
      folded as (
        update turn_log
        set actions =
                  coalesce((select string_agg(actions, '' order by sequence) from removed), '') || actions,
            reasoning = null, call = null, request_key = 0
        where game = (select id from due) and ending is not null)
      select id from due
      """;

  void start(@Observes StartupEvent unused, Scheduler scheduler, Sql sql) {
    scheduler.repeatAtOwnPace(
        "Compacting the turn log",
        () ->
            sql.first(row -> row.getUUID(0), COMPACT_ONE)
                .map(game -> game.isEmpty() ? PAUSE : PAUSE_IN_A_BACKLOG));
  }
}

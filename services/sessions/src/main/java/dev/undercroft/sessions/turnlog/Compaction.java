package dev.undercroft.sessions.turnlog;

import dev.undercroft.service.chores.Chores;
import dev.undercroft.service.storage.Sql;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/**
 * Folds the log of a game that everyone has confirmed into one record with all of its actions. The
 * reasoning goes; the spectator has it.
 */
@Singleton
class Compaction {
  private static final Duration PAUSE = Duration.ofSeconds(2);

  private static final String COMPACT =
      """
      with due as (
        update game set due_at = null
        where id in (select id from game
                     where due_at <= now() and spectator_confirmed and leaderboard_confirmed
                     order by due_at limit 20 for update skip locked)
        returning id),
      removed as (
        delete from turn_log where game in (select id from due) and ending is null
        returning game, sequence, actions),
      earlier as (
        select game, string_agg(actions, '' order by sequence) as actions
        from removed group by game)
      update turn_log
      set actions = earlier.actions || turn_log.actions, reasoning = null, request_key = 0
      from earlier where turn_log.game = earlier.game and turn_log.ending is not null
      """;

  void start(@Observes StartupEvent unused, Chores chores, Sql sql) {
    chores.repeat("Compacting the turn log", PAUSE, () -> sql.run(COMPACT));
  }
}

package dev.undercroft.sessions.games;

import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.storage.Sql;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Deletes guests' games, and their levels, some time after they end, if the operator says so. */
@Singleton
class GuestRetention {
  private static final Duration PAUSE = Duration.ofMinutes(1);
  private static final Duration PAUSE_IN_A_BACKLOG = Duration.ofMillis(50);

  // One game a statement, as in compaction. An unconfirmed game is still being published.
  private static final String DELETE_ONE =
      """
      with old as (
        delete from game
        where id = (select id from game
                    where guest and started_at < $1 and spectator_confirmed and leaderboard_confirmed
                      and (select at from turn_log where game = game.id
                           order by sequence desc limit 1) < $1
                    order by started_at limit 1 for update skip locked)
        returning id, level),
      records as (delete from turn_log where game = (select id from old)),
      unused as (
        delete from document
        where hash = (select level from old)
          and not exists (select from game where level = hash and id <> (select id from old)))
      select id from old
      """;

  private final Sql sql;
  private final Optional<Duration> retention;

  GuestRetention(
      Sql sql, @ConfigProperty(name = "undercroft.guest-retention") Optional<Duration> retention) {
    this.sql = sql;
    this.retention = retention;
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    retention.ifPresent(
        age ->
            scheduler.repeatAtOwnPace(
                "Deleting guests' games",
                () ->
                    deleteOneEndedBefore(Instant.now().minus(age))
                        .map(found -> found ? PAUSE_IN_A_BACKLOG : PAUSE)));
  }

  Uni<Boolean> deleteOneEndedBefore(Instant limit) {
    return sql.first(row -> row.getUUID(0), DELETE_ONE, limit).map(Optional::isPresent);
  }
}

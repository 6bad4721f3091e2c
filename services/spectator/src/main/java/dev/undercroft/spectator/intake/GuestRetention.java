package dev.undercroft.spectator.intake;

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

/**
 * Deletes guests' finished games whole, if a retention period is set. It uses SQL, to delete in
 * bulk.
 */
@Singleton
class GuestRetention {
  private static final Duration PAUSE = Duration.ofSeconds(10);
  private static final String DELETE_OLD =
      """
      with old as (select id from games where guest and finished_at < $1 limit 200),
      no_reasoning as (delete from reasoning where game_id in (select id from old)),
      no_calls as (delete from calls where game_id in (select id from old)),
      no_texts as (delete from call_texts where game_id in (select id from old)),
      no_recordings as (delete from recordings where game_id in (select id from old))
      delete from games where id in (select id from old)
      """;

  private final Sql sql;

  GuestRetention(Sql sql) {
    this.sql = sql;
  }

  void start(
      @Observes StartupEvent unused,
      Scheduler scheduler,
      @ConfigProperty(name = "undercroft.guest-retention") Optional<Duration> retention) {
    retention.ifPresent(
        age -> scheduler.repeat("Deleting guests' old games", PAUSE, () -> deleteOlderThan(age)));
  }

  Uni<Void> deleteOlderThan(Duration age) {
    return sql.run(DELETE_OLD, Instant.now().minus(age));
  }
}

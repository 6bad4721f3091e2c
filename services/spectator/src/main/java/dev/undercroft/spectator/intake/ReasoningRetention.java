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
 * Deletes the reasoning and the calls' texts of games older than the retention period, if one is
 * set. Seeds, actions and the rest of each call stay. It uses SQL, because it deletes in bulk.
 */
@Singleton
class ReasoningRetention {
  private static final Duration PAUSE = Duration.ofSeconds(30);
  private static final String DELETE_OLD =
      """
      with old as (
        update games set reasoning_bytes = 0, call_bytes = 0
        where id in (
          select id from games where finished_at < $1 and reasoning_bytes + call_bytes > 0 limit 200)
        returning id),
      texts as (
        delete from call_texts where game_id in (select id from old))
      delete from reasoning where game_id in (select id from old)
      """;

  private final Sql sql;

  ReasoningRetention(Sql sql) {
    this.sql = sql;
  }

  void start(
      @Observes StartupEvent unused,
      Scheduler scheduler,
      @ConfigProperty(name = "undercroft.reasoning-retention") Optional<Duration> retention) {
    retention.ifPresent(
        age -> scheduler.repeat("Deleting old reasoning", PAUSE, () -> deleteOlderThan(age)));
  }

  Uni<Void> deleteOlderThan(Duration age) {
    return sql.run(DELETE_OLD, Instant.now().minus(age));
  }
}

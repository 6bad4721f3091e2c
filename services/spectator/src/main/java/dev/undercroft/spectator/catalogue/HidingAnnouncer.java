package dev.undercroft.spectator.catalogue;

import dev.undercroft.events.TextHidden;
import dev.undercroft.events.Topic;
import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.kafka.Publisher;
import dev.undercroft.service.storage.Sql;
import io.quarkus.runtime.StartupEvent;
import io.vertx.sqlclient.Row;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/**
 * Tells the leaderboard and sessions whose text is hidden. A trigger queues each change as it is
 * made, so hiding works while Kafka is down. Nobody confirms these events, so each is sent again at
 * growing intervals, and daily in the end.
 */
@Singleton
class HidingAnnouncer {
  private static final String CLAIM_DUE =
      """
      update hiding_announcements
      set announce_at = now() + least(now() - changed_at + interval '15 seconds', interval '1 day')
      from games
      where games.id = game_id and game_id in (
        select game_id from hiding_announcements where announce_at <= now()
        limit 100 for update skip locked)
      returning game_id, agent_id, model_id, reasoning_hidden, changed_at
      """;

  void start(@Observes StartupEvent unused, Scheduler scheduler, Sql sql, Publisher publisher) {
    scheduler.repeat(
        "Announcing hidden texts",
        Duration.ofSeconds(2),
        () ->
            sql.list(HidingAnnouncer::read, CLAIM_DUE)
                .chain(due -> publisher.sendAll(Topic.AGENTS, due)));
  }

  private static TextHidden read(Row row) {
    return new TextHidden(
        row.getUUID("game_id"),
        row.getUUID("agent_id"),
        row.getString("model_id"),
        row.getBoolean("reasoning_hidden"),
        Sql.instant(row, "changed_at"));
  }
}

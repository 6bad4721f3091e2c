package dev.undercroft.gateway.accounts;

import dev.undercroft.events.AgentRenamed;
import dev.undercroft.events.Topic;
import dev.undercroft.gateway.keys.PublicNames;
import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.kafka.Publisher;
import dev.undercroft.service.storage.Sql;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.UUID;

/**
 * Publishes agents' new names to the services. Nothing acknowledges these events, so each is sent
 * again for ever, with a back-off from 15 seconds to a day. SQL's {@code skip locked} shares the
 * work between replicas.
 */
@Singleton
class RenamePublisher {
  private final Sql sql;
  private final Publisher publisher;

  RenamePublisher(Sql sql, Publisher publisher) {
    this.sql = sql;
    this.publisher = publisher;
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    scheduler.repeat("Announcing changed names", Duration.ofSeconds(2), this::announceDue);
  }

  private Uni<Void> announceDue() {
    return sql.list(
            RenamePublisher::event,
            """
    update agents
            set announce_at = now() + least(greatest(now() - renamed_at, interval '15 seconds'), interval '1 day')
    where id in (select id from agents where announce_at <= now() limit 100 for update skip locked)
    returning id, name, hidden, renamed_at""")
        .chain(events -> publisher.sendAll(Topic.AGENTS, events));
  }

  private static AgentRenamed event(Row row) {
    UUID id = row.getUUID("id");
    return new AgentRenamed(
        id,
        PublicNames.of(id, row.getString("name"), row.getBoolean("hidden")),
        Sql.instant(row, "renamed_at"));
  }
}

package dev.undercroft.leaderboard.intake;

import dev.undercroft.events.AgentRenamed;
import dev.undercroft.service.kafka.Inbox;
import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Follows agents' public names. */
@Singleton
class Renames {
  private static final String RENAME =
      """
      insert into agents (id, name, renamed_at) values ($1, $2, $3)
      on conflict (id) do update set name = excluded.name, renamed_at = excluded.renamed_at
      where agents.renamed_at < excluded.renamed_at
      """;
  private final Inbox inbox;
  private final Sql sql;

  Renames(Inbox inbox, Sql sql) {
    this.inbox = inbox;
    this.sql = sql;
  }

  @Incoming("agents")
  Uni<Void> onAgents(ConsumerRecords<String, byte[]> batch) {
    return inbox.deliverEach(
        batch,
        AgentRenamed.class,
        renamed -> sql.run(RENAME, renamed.agentId(), Sql.storable(renamed.agent()), renamed.at()));
  }
}

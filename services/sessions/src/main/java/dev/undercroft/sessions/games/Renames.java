package dev.undercroft.sessions.games;

import dev.undercroft.events.AgentRenamed;
import dev.undercroft.service.kafka.Inbox;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Hears of agents that were hidden or made anonymous. */
@ApplicationScoped
class Renames {
  private final Inbox inbox;
  private final GameStore store;

  Renames(Inbox inbox, GameStore store) {
    this.inbox = inbox;
    this.store = store;
  }

  @Incoming("agents")
  Uni<Void> receive(ConsumerRecords<String, byte[]> batch) {
    return inbox.deliverEach(batch, AgentRenamed.class, store::rename);
  }
}

package dev.undercroft.gateway.quota;

import dev.undercroft.events.Event;
import dev.undercroft.events.GameFinished;
import dev.undercroft.service.chores.Chores;
import dev.undercroft.service.kafka.Inbox;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Frees the slots of games that end with no request, as by a time-out, and drops old ones. */
@Singleton
public class LedgerUpkeep {
  private final Ledger ledger;
  private final Inbox inbox;

  LedgerUpkeep(Ledger ledger, Inbox inbox) {
    this.ledger = ledger;
    this.inbox = inbox;
  }

  void start(@Observes StartupEvent unused, Chores chores) {
    chores.repeat("Forgetting old slots", Duration.ofHours(1), ledger::forgetOldSlots);
  }

  @Incoming("results")
  public Uni<Void> receive(ConsumerRecords<String, byte[]> batch) {
    return inbox.deliver(batch, this::free);
  }

  private Uni<Void> free(List<Event> events) {
    return ledger.end(
        events.stream()
            .filter(GameFinished.class::isInstance)
            .map(event -> ((GameFinished) event).gameId())
            .toList());
  }
}

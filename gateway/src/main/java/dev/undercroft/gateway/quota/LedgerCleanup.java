package dev.undercroft.gateway.quota;

import dev.undercroft.events.Event;
import dev.undercroft.events.GameFinished;
import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.kafka.EventConsumer;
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
public class LedgerCleanup {
  private final Ledger ledger;
  private final EventConsumer consumer;

  LedgerCleanup(Ledger ledger, EventConsumer consumer) {
    this.ledger = ledger;
    this.consumer = consumer;
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    scheduler.repeat("Forgetting old slots", Duration.ofHours(1), ledger::forgetOldSlots);
  }

  @Incoming("results")
  public Uni<Void> receive(ConsumerRecords<String, byte[]> batch) {
    return consumer.consume(batch, this::free);
  }

  private Uni<Void> free(List<Event> events) {
    return ledger.end(
        events.stream()
            .filter(GameFinished.class::isInstance)
            .map(event -> ((GameFinished) event).gameId())
            .toList());
  }
}

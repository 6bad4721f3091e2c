package dev.undercroft.sessions.outbox;

import dev.undercroft.events.AgentRenamed;
import dev.undercroft.events.Event;
import dev.undercroft.events.GameConfirmed;
import dev.undercroft.events.GapFound;
import dev.undercroft.events.Recipient;
import dev.undercroft.events.TextHidden;
import dev.undercroft.service.kafka.EventConsumer;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.sessions.SessionSettings;
import dev.undercroft.sessions.games.GameStore;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Consumes confirmations of endings, requests to fill gaps, and changes of what may be shown. */
@ApplicationScoped
class Receipts {
  // SQL, so that one statement confirms a whole batch.
  private static final String CONFIRM =
      """
      update game
      set spectator_confirmed = spectator_confirmed or id = any($1),
          leaderboard_confirmed = leaderboard_confirmed or id = any($2),
          due_at = case when (spectator_confirmed or id = any($1))
                         and (leaderboard_confirmed or id = any($2))
                        then now() + $3::int8 * interval '1 second' else due_at end
      where (id = any($1) or id = any($2)) and due_at is not null
      """;

  private final EventConsumer consumer;
  private final Sql sql;
  private final GameStore store;
  private final Republisher republisher;
  private final SessionSettings settings;

  Receipts(
      EventConsumer consumer,
      Sql sql,
      GameStore store,
      Republisher republisher,
      SessionSettings settings) {
    this.consumer = consumer;
    this.sql = sql;
    this.store = store;
    this.republisher = republisher;
    this.settings = settings;
  }

  @Incoming("receipts")
  Uni<Void> receive(ConsumerRecords<String, byte[]> batch) {
    return consumer.consume(
        batch,
        events ->
            EventConsumer.each(AgentRenamed.class, events, store::rename)
                .chain(() -> EventConsumer.each(TextHidden.class, events, store::hideText))
                .chain(() -> confirm(events))
                .chain(() -> fillGaps(events)));
  }

  private Uni<Void> confirm(List<Event> events) {
    return sql.run(
        CONFIRM,
        confirmedBy(Recipient.SPECTATOR, events),
        confirmedBy(Recipient.LEADERBOARD, events),
        settings.logRetention().toSeconds());
  }

  private static UUID[] confirmedBy(Recipient recipient, List<Event> events) {
    return EventConsumer.only(GameConfirmed.class, events).stream()
        .filter(confirmed -> confirmed.recipient() == recipient)
        .map(GameConfirmed::gameId)
        .toArray(UUID[]::new);
  }

  private Uni<Void> fillGaps(List<Event> events) {
    Map<UUID, Integer> earliest = new LinkedHashMap<>();
    for (GapFound gap : EventConsumer.only(GapFound.class, events)) {
      earliest.merge(gap.gameId(), gap.fromSequence(), Math::min);
    }
    return Multi.createFrom()
        .iterable(earliest.entrySet())
        .call(gap -> republisher.fillGap(gap.getKey(), gap.getValue()))
        .onItem()
        .ignoreAsUni();
  }
}

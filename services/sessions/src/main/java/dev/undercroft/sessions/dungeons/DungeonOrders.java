package dev.undercroft.sessions.dungeons;

import dev.undercroft.engine.DungeonSource;
import dev.undercroft.events.DungeonGenerated;
import dev.undercroft.events.DungeonRefused;
import dev.undercroft.events.DungeonRequested;
import dev.undercroft.events.Event;
import dev.undercroft.events.Topic;
import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.kafka.EventConsumer;
import dev.undercroft.service.kafka.Publisher;
import dev.undercroft.service.storage.Entities;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.sessions.SessionSettings;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jspecify.annotations.Nullable;

/**
 * Asks mapgen for dungeons. Its answer may reach any copy of this service, so it is put in the
 * database, and the copy that waits for it polls there.
 */
@ApplicationScoped
public class DungeonOrders {
  private static final Duration FIRST_POLL = Duration.ofMillis(15);
  private static final Duration LONGEST_PAUSE = Duration.ofMillis(100);

  private final Entities entities;
  private final Publisher publisher;
  private final EventConsumer consumer;
  private final SessionSettings settings;

  DungeonOrders(
      Entities entities, Publisher publisher, EventConsumer consumer, SessionSettings settings) {
    this.entities = entities;
    this.publisher = publisher;
    this.consumer = consumer;
    this.settings = settings;
  }

  /** The dungeon, a 400 if mapgen refuses the source, or a 503 if it does not answer in time. */
  public Uni<ReadyDungeon> fetch(DungeonSource source) {
    Instant deadline = Instant.now().plus(settings.dungeonWait());
    return place(source, null).chain(id -> collect(id, source, FIRST_POLL, deadline));
  }

  /** Completes once the order is stored; nobody waits for Kafka. */
  Uni<UUID> place(DungeonSource source, @Nullable String stockOf) {
    var order = new DungeonOrder(stockOf, source.seed());
    return entities
        .change(order::persist)
        .invoke(() -> send(new DungeonRequested(order.id, source)))
        .replaceWith(order.id);
  }

  @Incoming("dungeons")
  Uni<Void> receive(ConsumerRecords<String, byte[]> batch) {
    return consumer.consumeEach(batch, Event.class, this::store);
  }

  private void send(DungeonRequested request) {
    publisher
        .send(Topic.DUNGEON_REQUESTS, request)
        .subscribe()
        .with(sent -> {}, failure -> Scheduler.logFailure("Ordering a dungeon", failure));
  }

  private Uni<?> store(Event answer) {
    if (answer instanceof DungeonGenerated made) {
      return entities.change(() -> DungeonOrder.fill(made.requestId(), made.dungeon()));
    }
    if (answer instanceof DungeonRefused refused) {
      String reason = Sql.storable(refused.reason());
      return entities.change(() -> DungeonOrder.refuse(refused.requestId(), reason));
    }
    return Uni.createFrom().voidItem();
  }

  private Uni<ReadyDungeon> collect(
      UUID id, DungeonSource source, Duration pause, Instant deadline) {
    if (Instant.now().isAfter(deadline)) {
      throw ApiError.unavailable("No dungeon is ready: the map generator has not answered.");
    }
    Duration nextPause = pause.compareTo(LONGEST_PAUSE) < 0 ? pause.plus(FIRST_POLL) : pause;
    return Uni.createFrom()
        .item(id)
        .onItem()
        .delayIt()
        .by(pause)
        .chain(() -> entities.read(() -> DungeonOrder.findAnswered(id)))
        .chain(
            answered ->
                answered == null
                    ? collect(id, source, nextPause, deadline)
                    : entities
                        .change(() -> DungeonOrder.deleteOrder(id))
                        .map(deleted -> answered.dungeonOrRefusal(source)));
  }
}

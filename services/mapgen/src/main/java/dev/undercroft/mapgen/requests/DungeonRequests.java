package dev.undercroft.mapgen.requests;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonCodec;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.events.DungeonGenerated;
import dev.undercroft.events.DungeonRefused;
import dev.undercroft.events.DungeonRequested;
import dev.undercroft.events.Event;
import dev.undercroft.events.Topic;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.service.background.Workers;
import dev.undercroft.service.kafka.EventConsumer;
import dev.undercroft.service.kafka.Publisher;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Makes each dungeon that is asked for. Equal requests give equal answers, so repeats are safe. */
@ApplicationScoped
class DungeonRequests {
  /**
   * Sessions has given a request up by then, and the backlog of an outage must not delay new ones.
   */
  private static final Duration WANTED_FOR = Duration.ofSeconds(20);

  /** A consumer hands over one request at a time. */
  private final Workers workers = new Workers("dungeons", 1, 8);

  private final EventConsumer consumer;
  private final Publisher publisher;
  private final Timer making;

  DungeonRequests(EventConsumer consumer, Publisher publisher, MeterRegistry meters) {
    this.consumer = consumer;
    this.publisher = publisher;
    this.making = meters.timer("undercroft.dungeon.making");
  }

  @Incoming("dungeon-requests")
  Uni<Void> receive(ConsumerRecords<String, byte[]> batch) {
    Map<String, Instant> sentAt = new HashMap<>();
    batch.forEach(record -> sentAt.put(record.key(), Instant.ofEpochMilli(record.timestamp())));
    return consumer.consumeEach(
        batch,
        DungeonRequested.class,
        request ->
            isStale(sentAt.get(request.key())) ? Uni.createFrom().voidItem() : answer(request));
  }

  private static boolean isStale(@Nullable Instant sentAt) {
    return sentAt != null && sentAt.plus(WANTED_FOR).isBefore(Instant.now());
  }

  private Uni<?> answer(DungeonRequested request) {
    return workers
        .call(() -> making.record(() -> make(request)))
        .chain(answer -> publisher.send(Topic.DUNGEONS, answer));
  }

  private static Event make(DungeonRequested request) {
    DungeonSource source = request.source();
    try {
      Dungeon dungeon = Dungeons.make(Rulesets.load(source.ruleset()), source);
      return new DungeonGenerated(request.requestId(), DungeonCodec.encode(dungeon));
    } catch (BadInput refusal) {
      // The stock's orders have no caller to tell. The seed may be secret, so it is left out.
      Logger.getLogger(DungeonRequests.class)
          .warnf("No dungeon was made: %s", refusal.getMessage());
      return new DungeonRefused(request.requestId(), String.valueOf(refusal.getMessage()));
    }
  }
}

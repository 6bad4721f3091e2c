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
import dev.undercroft.service.storage.Sql;
import dev.undercroft.sessions.SessionSettings;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jspecify.annotations.Nullable;

/**
 * Asks mapgen for dungeons. Its answer may reach any copy of this service, so it is put in the
 * database, and whoever waits for it looks there.
 */
@ApplicationScoped
public class Orders {
  private static final Duration FIRST_LOOK = Duration.ofMillis(15);
  private static final Duration LONGEST_PAUSE = Duration.ofMillis(100);

  private final Sql sql;
  private final Publisher publisher;
  private final EventConsumer consumer;
  private final SessionSettings settings;

  Orders(Sql sql, Publisher publisher, EventConsumer consumer, SessionSettings settings) {
    this.sql = sql;
    this.publisher = publisher;
    this.consumer = consumer;
    this.settings = settings;
  }

  /** The dungeon, a 400 if mapgen refuses the source, or a 503 if it does not answer in time. */
  public Uni<ReadyDungeon> fetch(DungeonSource source) {
    Instant deadline = Instant.now().plus(settings.dungeonWait());
    return place(source, null).chain(id -> collect(id, source, FIRST_LOOK, deadline));
  }

  /** Completes once the order is stored; nobody waits for Kafka. */
  Uni<UUID> place(DungeonSource source, @Nullable String stockOf) {
    UUID id = UUID.randomUUID();
    return sql.run(
            "insert into dungeon_order (id, stock_of, seed) values ($1, $2, $3)",
            id,
            stockOf,
            source.seed())
        .invoke(() -> send(new DungeonRequested(id, source)))
        .replaceWith(id);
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

  private Uni<Void> store(Event answer) {
    if (answer instanceof DungeonGenerated made) {
      return sql.run(
          "update dungeon_order set dungeon = $2 where id = $1", made.requestId(), made.dungeon());
    }
    if (answer instanceof DungeonRefused refused) {
      return sql.run(
          "update dungeon_order set refusal = $2 where id = $1",
          refused.requestId(),
          Sql.storable(refused.reason()));
    }
    return Uni.createFrom().voidItem();
  }

  private Uni<ReadyDungeon> collect(
      UUID id, DungeonSource source, Duration pause, Instant deadline) {
    if (Instant.now().isAfter(deadline)) {
      throw ApiError.unavailable("No dungeon is ready: the map generator has not answered.");
    }
    Duration nextPause = pause.compareTo(LONGEST_PAUSE) < 0 ? pause.plus(FIRST_LOOK) : pause;
    return Uni.createFrom()
        .item(id)
        .onItem()
        .delayIt()
        .by(pause)
        .chain(
            () ->
                sql.first(
                    row -> read(row, source),
                    """
                    delete from dungeon_order
                    where id = $1 and (dungeon is not null or refusal is not null)
                    returning dungeon, refusal
                    """,
                    id))
        .chain(
            ready ->
                ready.isPresent()
                    ? Uni.createFrom().item(ready.get())
                    : collect(id, source, nextPause, deadline));
  }

  private static ReadyDungeon read(Row row, DungeonSource source) {
    String refusal = row.getString("refusal");
    if (refusal != null) {
      throw ApiError.invalid(source.level() == null ? "ruleset" : "level", refusal);
    }
    return new ReadyDungeon(source, Sql.bytes(row, "dungeon"));
  }
}

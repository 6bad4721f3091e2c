package dev.undercroft.spectator.intake;

import static dev.undercroft.events.TurnsBundled.unbundle;
import static dev.undercroft.service.background.Workers.await;
import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonCodec;
import dev.undercroft.engine.Ending;
import dev.undercroft.events.AgentRenamed;
import dev.undercroft.events.Event;
import dev.undercroft.events.GameConfirmed;
import dev.undercroft.events.GameEvent;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.GameStarted;
import dev.undercroft.events.GapFound;
import dev.undercroft.events.Recipient;
import dev.undercroft.events.Topic;
import dev.undercroft.service.background.Workers;
import dev.undercroft.service.kafka.EventConsumer;
import dev.undercroft.service.kafka.Publisher;
import dev.undercroft.spectator.live.Broadcasts;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jspecify.annotations.Nullable;

/** Takes batches of records from Kafka, stores what is new in them, and sends the receipts. */
@Singleton
class GameIntake {
  private final EventConsumer consumer;
  private final Publisher publisher;
  private final GameStore store;
  private final DeathCauses causes;
  private final Broadcasts broadcasts;
  private final Workers workers = new Workers("intake", 1, 2);

  /**
   * Each record after a gap reports the gap again, so requests for the missing ones are throttled.
   */
  private final Cache<GapFound, Boolean> recentlyRequested =
      Caffeine.newBuilder().maximumSize(10_000).expireAfterWrite(Duration.ofSeconds(2)).build();

  GameIntake(
      EventConsumer consumer,
      Publisher publisher,
      GameStore store,
      DeathCauses causes,
      Broadcasts broadcasts) {
    this.consumer = consumer;
    this.publisher = publisher;
    this.store = store;
    this.causes = causes;
    this.broadcasts = broadcasts;
  }

  @Incoming("games")
  Uni<Void> onGames(ConsumerRecords<String, byte[]> batch) {
    return consumer.consume(
        batch,
        events ->
            EventConsumer.each(AgentRenamed.class, events, store::rename)
                .chain(() -> workers.run(() -> handle(ofGames(unbundle(events))))));
  }

  private void handle(List<GameEvent> events) {
    Map<UUID, GameBatch> games = new HashMap<>();
    for (GameEvent event : events) {
      if (event instanceof GameStarted started) {
        await(store.start(started, DungeonCodec.decode(started.dungeon()).title()));
      }
      games.computeIfAbsent(event.gameId(), id -> new GameBatch(LogPosition.unknown(id)));
    }
    await(store.positions(games.keySet())).forEach(h -> games.put(h.gameId(), new GameBatch(h)));
    events.forEach(event -> requireNonNull(games.get(event.gameId())).offer(event));

    List<GameBatch> moved = games.values().stream().filter(GameBatch::hasNewRecords).toList();
    if (!moved.isEmpty()) {
      await(store.append(moved));
    }
    for (GameBatch game : games.values()) {
      game.ending().ifPresent(ending -> await(store.finish(ending, causeOfDeath(ending))));
    }
    broadcasts.notifyChanged(games.keySet());

    List<Event> receipts = new ArrayList<>(confirmations(events));
    games.values().stream()
        .filter(GameBatch::hasGap)
        .map(game -> new GapFound(game.stored().gameId(), game.reached().nextSequence()))
        .filter(gap -> recentlyRequested.asMap().putIfAbsent(gap, true) == null)
        .forEach(receipts::add);
    await(publisher.sendAll(Topic.RECEIPTS, receipts));
  }

  /** Asks the database which endings it holds, because another copy may have won a race. */
  private List<GameConfirmed> confirmations(List<GameEvent> events) {
    List<UUID> ended =
        events.stream().filter(GameFinished.class::isInstance).map(GameEvent::gameId).toList();
    if (ended.isEmpty()) {
      return List.of();
    }
    return await(store.positions(ended)).stream()
        .filter(LogPosition::finished)
        .map(stored -> new GameConfirmed(stored.gameId(), Recipient.SPECTATOR))
        .toList();
  }

  private @Nullable String causeOfDeath(GameFinished finished) {
    return finished.outcome().ending() == Ending.DEATH ? causes.ifQuick(finished.gameId()) : null;
  }

  private static List<GameEvent> ofGames(List<Event> events) {
    if (!events.stream().allMatch(e -> e instanceof GameEvent || e instanceof AgentRenamed)) {
      throw new BadInput("this topic carries only GameEvent");
    }
    return EventConsumer.only(GameEvent.class, events);
  }
}

package dev.undercroft.sessions.outbox;

import dev.undercroft.events.Event;
import dev.undercroft.events.GameEvent;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.GameStarted;
import dev.undercroft.events.RankedGameStarted;
import dev.undercroft.events.Topic;
import dev.undercroft.events.TurnsBundled;
import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.kafka.Publisher;
import dev.undercroft.sessions.games.GameStore;
import dev.undercroft.sessions.games.StoredGame;
import dev.undercroft.sessions.turnlog.LogRecord;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Sends committed records to Kafka in order, a batch at a time, without making anyone wait. It
 * keeps nothing that Kafka does not take: the log has it, and {@link Republisher} sends it again.
 */
@Singleton
public class Outbox {
  // A batch costs Kafka and the spectator far more than a record does, so the busier the arena, the
  // longer it gathers. Viewers play from a buffer, so they do not notice the delay.
  private static final long LEAST_GATHER_MILLIS = 40;
  private static final long MOST_GATHER_MILLIS = 300;
  private static final long EVENTS_A_SECOND_FOR_EACH_MILLI = 8;
  private static final int MAX_WAITING = 10_000;
  private static final int MAX_WAITING_BYTES = 16 << 20;

  private final Publisher publisher;
  private final LogEvents logEvents;
  private final GameStore store;
  private final Vertx vertx;
  private final AtomicBoolean dropped = new AtomicBoolean();
  private List<GameEvent> waiting = new ArrayList<>();
  private long waitingBytes;
  private boolean sending;
  private long gatherMillis = LEAST_GATHER_MILLIS;

  Outbox(Publisher publisher, LogEvents logEvents, GameStore store, Vertx vertx) {
    this.store = store;
    this.publisher = publisher;
    this.logEvents = logEvents;
    this.vertx = vertx;
  }

  public void add(StoredGame game) {
    add(LogEvents.started(game), game.dungeon().length);
  }

  public void add(LogRecord record) {
    add(LogEvents.played(record), record.actions().length + record.textBytes());
    if (record.result() != null) {
      logEvents
          .finished(record.gameId())
          .subscribe()
          .with(this::addEnding, failure -> Scheduler.logFailure("Publishing an ending", failure));
    }
  }

  private void addEnding(GameFinished ending) {
    String level = ending.level();
    add(ending, ending.actions().length + (level == null ? 0 : level.length()));
  }

  private synchronized void add(GameEvent event, int bytes) {
    if (waiting.size() >= MAX_WAITING || waitingBytes >= MAX_WAITING_BYTES) {
      dropped.set(true);
      return;
    }
    waiting.add(event);
    waitingBytes += bytes;
    if (!sending) {
      sendSoon();
    }
  }

  /** Whether any record went unsent since this was last asked. */
  boolean droppedAny() {
    return dropped.getAndSet(false);
  }

  /**
   * Sends events now. It is their only way out, and it holds back the ending of a sealed game,
   * which has the seed and unseals the game elsewhere.
   */
  Uni<Void> publish(List<? extends GameEvent> events) {
    List<UUID> endedInContests =
        events.stream()
            .filter(
                event -> event instanceof GameFinished ending && ending.header().contest() != null)
            .map(GameEvent::gameId)
            .toList();
    if (endedInContests.isEmpty()) {
      return sendToTopics(events);
    }
    return store
        .sealedAmong(endedInContests)
        .chain(
            heldBack ->
                sendToTopics(
                    events.stream()
                        .filter(
                            event ->
                                !(event instanceof GameFinished
                                    && heldBack.contains(event.gameId())))
                        .toList()));
  }

  /** Ranked starts and all endings go to the results topic as well. */
  private Uni<Void> sendToTopics(List<? extends GameEvent> events) {
    List<Event> results = new ArrayList<>();
    for (GameEvent event : events) {
      if (event instanceof GameFinished) {
        results.add(event);
      } else if (event instanceof GameStarted started && started.header().ranked()) {
        results.add(new RankedGameStarted(started.header()));
      }
    }
    return publisher
        .sendAll(Topic.GAMES, TurnsBundled.bundle(events))
        .chain(() -> publisher.sendAll(Topic.RESULTS, results));
  }

  private synchronized void sendSoon() {
    sending = !waiting.isEmpty();
    if (sending) {
      vertx.setTimer(gatherMillis, unused -> send());
    }
  }

  private void send() {
    Uni.createFrom()
        .deferred(() -> publish(takeWaiting()))
        .onTermination()
        .invoke(this::sendSoon)
        .subscribe()
        .with(
            sent -> {},
            failure -> {
              dropped.set(true);
              Scheduler.logFailure("Publishing turns", failure);
            });
  }

  private synchronized List<GameEvent> takeWaiting() {
    List<GameEvent> batch = waiting;
    waiting = new ArrayList<>();
    waitingBytes = 0;
    long eventsASecond = batch.size() * 1000L / gatherMillis;
    gatherMillis =
        Math.max(
            LEAST_GATHER_MILLIS,
            Math.min(MOST_GATHER_MILLIS, eventsASecond / EVENTS_A_SECOND_FOR_EACH_MILLI));
    return batch;
  }
}

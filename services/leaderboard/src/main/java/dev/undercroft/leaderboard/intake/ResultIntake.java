package dev.undercroft.leaderboard.intake;

import static dev.undercroft.service.background.Workers.await;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Game;
import dev.undercroft.events.AgentRenamed;
import dev.undercroft.events.GameConfirmed;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.GameHeader;
import dev.undercroft.events.RankedGameStarted;
import dev.undercroft.events.Recipient;
import dev.undercroft.events.TextHidden;
import dev.undercroft.events.Topic;
import dev.undercroft.service.background.Workers;
import dev.undercroft.service.kafka.EventConsumer;
import dev.undercroft.service.kafka.Publisher;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/**
 * Ranks finished games and confirms them. A refused result becomes a dead letter. For an hour it
 * stays unconfirmed, so that sessions sends it again: the true one may follow a forgery, and in an
 * upgrade a newer copy may know its ruleset.
 */
@Singleton
class ResultIntake {
  private static final Duration GIVE_UP_AFTER = Duration.ofHours(1);
  private final EventConsumer consumer;
  private final Publisher publisher;
  private final ResultStore games;
  private final TrialStore trials;
  private final PublicNames names;
  private final Timer verifying;
  private final Timer delay;
  private final Workers workers = new Workers("verifier", 1, 2);

  ResultIntake(
      EventConsumer consumer,
      Publisher publisher,
      ResultStore games,
      TrialStore trials,
      PublicNames names,
      MeterRegistry meters) {
    this.consumer = consumer;
    this.publisher = publisher;
    this.games = games;
    this.trials = trials;
    this.names = names;
    this.verifying = meters.timer("undercroft.results.verifying");
    this.delay = meters.timer("undercroft.results.delay");
  }

  @Incoming("results")
  Uni<Void> onResults(ConsumerRecords<String, byte[]> batch) {
    return consumer.consume(
        batch,
        events ->
            EventConsumer.each(AgentRenamed.class, events, names::rename)
                .chain(() -> EventConsumer.each(TextHidden.class, events, names::hide))
                .chain(() -> EventConsumer.each(RankedGameStarted.class, events, this::open))
                .chain(
                    () ->
                        workers.run(() -> handle(EventConsumer.only(GameFinished.class, events)))));
  }

  private Uni<Void> open(RankedGameStarted started) {
    return ledgerOf(started.header()).open(started.header());
  }

  private Ledger ledgerOf(GameHeader header) {
    return header.trial() == null ? games : trials;
  }

  private void handle(List<GameFinished> results) {
    results.stream().filter(result -> result.header().ranked()).forEach(this::rankOrRefuse);
    confirm(results);
  }

  private void confirm(List<GameFinished> results) {
    await(
        publisher.sendAll(
            Topic.RECEIPTS,
            results.stream()
                .map(result -> new GameConfirmed(result.gameId(), Recipient.LEADERBOARD))
                .toList()));
  }

  private void rankOrRefuse(GameFinished result) {
    Ledger store = ledgerOf(result.header());
    try {
      rank(result, store);
      await(store.close(result.gameId()));
    } catch (BadInput refusal) {
      await(store.close(result.gameId()));
      if (result.finishedAt().isBefore(Instant.now().minus(GIVE_UP_AFTER))) {
        confirm(List.of(result));
      }
      throw refusal;
    }
  }

  private void rank(GameFinished result, Ledger store) {
    if (await(store.has(result.gameId()))) {
      return;
    }
    long started = System.nanoTime();
    Game game = ResultVerifier.verify(result);
    verifying.record(Duration.ofNanos(System.nanoTime() - started));
    if (await(store.add(result, game))) {
      delay.record(Duration.between(result.finishedAt(), Instant.now()));
    } else if (!await(store.has(result.gameId()))) {
      throw ResultVerifier.refusal(result, "another game has its seed");
    }
  }
}

package dev.undercroft.service.kafka;

import dev.undercroft.events.Event;
import dev.undercroft.events.EventCodec;
import dev.undercroft.events.Topic;
import dev.undercroft.service.observe.KafkaTraces;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaProducer;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.jspecify.annotations.Nullable;

/**
 * Sends events. A send completes when Kafka has them and fails within about ten seconds when it is
 * down; either way it continues on the Vert.x context that it was subscribed on.
 */
@Singleton
public class Publisher {
  private static final String CHANNEL = "events";

  private final KafkaClientService clients;
  private final KafkaTraces traces;

  /** The emitter is asked for only so that the channel, and with it the producer, exists. */
  Publisher(
      @Channel(CHANNEL) MutinyEmitter<byte[]> unused,
      KafkaClientService clients,
      KafkaTraces traces) {
    this.clients = clients;
    this.traces = traces;
  }

  public Uni<Void> send(Topic topic, Event event) {
    return sendAll(topic, List.of(event));
  }

  /** Sends in order. After a failure, any of them may have arrived. */
  public Uni<Void> sendAll(Topic topic, List<? extends Event> events) {
    return sendRecords(
        events.stream()
            .map(
                event ->
                    new ProducerRecord<>(topic.kafkaName(), event.key(), EventCodec.encode(event)))
            .toList());
  }

  Uni<Void> sendRecords(List<ProducerRecord<String, byte[]>> records) {
    if (records.isEmpty()) {
      return Uni.createFrom().voidItem();
    }
    return Uni.createFrom()
        .deferred(
            () -> backOn(Vertx.currentContext(), traces.sending(records, () -> hand(records))));
  }

  private Uni<Void> hand(List<ProducerRecord<String, byte[]>> records) {
    KafkaProducer<String, byte[]> producer = Objects.requireNonNull(clients.getProducer(CHANNEL));
    return producer
        .runOnSendingThread(
            client -> {
              return sendUntilFailure(client, records);
            })
        .chain(sent -> Uni.createFrom().completionStage(sent));
  }

  /** Stops at the first failure, because each send blocks for a while when Kafka is down. */
  @SuppressWarnings("FutureReturnValueIgnored") // The callback reports each result.
  private static CompletableFuture<Void> sendUntilFailure(
      Producer<String, byte[]> client, List<ProducerRecord<String, byte[]>> records) {
    var all = new CompletableFuture<Void>();
    var unanswered = new AtomicInteger(records.size());
    for (int i = 0; i < records.size() && !all.isDone(); i++) {
      client.send(
          records.get(i),
          (metadata, failure) -> {
            if (failure != null) {
              all.completeExceptionally(failure);
            } else if (unanswered.decrementAndGet() == 0) {
              all.complete(null);
            }
          });
    }
    return all;
  }

  private static Uni<Void> backOn(@Nullable Context context, Uni<Void> sent) {
    return context == null ? sent : sent.emitOn(next -> context.runOnContext(unused -> next.run()));
  }
}

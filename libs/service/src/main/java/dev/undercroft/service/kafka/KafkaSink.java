package dev.undercroft.service.kafka;

import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaProducer;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;

/** Hands a batch straight to the channel's Kafka producer, and stops at the first failure. */
@Singleton
class KafkaSink implements RecordSink {
  private static final String CHANNEL = "events";

  private final KafkaClientService clients;

  /** The emitter is asked for only so that the channel, and with it the producer, exists. */
  KafkaSink(@Channel(CHANNEL) MutinyEmitter<byte[]> unused, KafkaClientService clients) {
    this.clients = clients;
  }

  @Override
  public Uni<Void> send(List<ProducerRecord<String, byte[]>> records) {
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
}

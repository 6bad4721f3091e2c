package dev.undercroft.service.kafka;

import dev.undercroft.events.Event;
import dev.undercroft.events.EventCodec;
import dev.undercroft.events.Topic;
import dev.undercroft.service.observe.KafkaTraces;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/**
 * Sends events. A send completes when Kafka has them and fails within about ten seconds when it is
 * down; either way it continues on the Vert.x context that it was subscribed on.
 */
@Singleton
public class Publisher {
  private final RecordSink sink;
  private final KafkaTraces traces;

  Publisher(RecordSink sink, KafkaTraces traces) {
    this.sink = sink;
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
            () ->
                backOn(Vertx.currentContext(), traces.sending(records, () -> sink.send(records))));
  }

  private static Uni<Void> backOn(@Nullable Context context, Uni<Void> sent) {
    return context == null ? sent : sent.emitOn(next -> context.runOnContext(unused -> next.run()));
  }
}

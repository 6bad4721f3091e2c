package dev.undercroft.service.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.engine.BadInput;
import dev.undercroft.events.Event;
import dev.undercroft.events.EventCodec;
import dev.undercroft.events.Topic;
import dev.undercroft.service.errors.Outages;
import dev.undercroft.service.observe.KafkaTraces;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jboss.logging.Logger;

/**
 * Hands a batch of Kafka records to a handler, and never fails, so no record can stop a consumer.
 * During an outage it waits and tries again. A record that is unreadable, or that the handler fails
 * on for any other reason, goes to the dead-letter topic. Handlers must be idempotent.
 */
@Singleton
public class EventConsumer {
  private static final Logger LOG = Logger.getLogger(EventConsumer.class);
  private static final long RETRY_MILLIS = 500;

  private final Publisher publisher;
  private final Vertx vertx;
  private final KafkaTraces traces;
  private final Counter deadLetters;

  private record Decoded(ConsumerRecord<String, byte[]> record, Event event) {}

  EventConsumer(Publisher publisher, Vertx vertx, KafkaTraces traces, MeterRegistry meters) {
    this.traces = traces;
    this.publisher = publisher;
    this.vertx = vertx;
    this.deadLetters = meters.counter("undercroft.dead.letters");
  }

  public Uni<Void> consume(
      ConsumerRecords<String, byte[]> batch, Function<List<Event>, Uni<Void>> handler) {
    List<Decoded> decoded = new ArrayList<>();
    List<ProducerRecord<String, byte[]>> unreadable = new ArrayList<>();
    for (ConsumerRecord<String, byte[]> record : batch) {
      try {
        decoded.add(new Decoded(record, EventCodec.decode(record.value())));
      } catch (BadInput cause) {
        unreadable.add(deadLetter(record, cause));
      }
    }
    return traces.handling(
        batch, () -> sendDeadLetters(unreadable).chain(() -> handle(decoded, handler)));
  }

  /** Hands over the events of one type, one after the other, and skips the rest. */
  public <E extends Event> Uni<Void> consumeEach(
      ConsumerRecords<String, byte[]> batch, Class<E> type, Function<E, Uni<?>> handler) {
    return consume(batch, events -> each(type, events, handler));
  }

  public static <E extends Event> Uni<Void> each(
      Class<E> type, List<Event> events, Function<E, Uni<?>> handler) {
    return Multi.createFrom().iterable(only(type, events)).call(handler).onItem().ignoreAsUni();
  }

  public static <E extends Event> List<E> only(Class<E> type, List<Event> events) {
    return events.stream().filter(type::isInstance).map(type::cast).toList();
  }

  private Uni<Void> handle(List<Decoded> decoded, Function<List<Event>, Uni<Void>> handler) {
    if (decoded.isEmpty()) {
      return Uni.createFrom().voidItem();
    }
    List<Event> events = decoded.stream().map(Decoded::event).toList();
    return retryDuringOutage(() -> handler.apply(events))
        .onFailure()
        .recoverWithUni(
            cause ->
                decoded.size() == 1
                    ? sendDeadLetters(List.of(deadLetter(decoded.get(0).record(), cause)))
                    : oneByOne(decoded, handler));
  }

  private Uni<Void> oneByOne(List<Decoded> decoded, Function<List<Event>, Uni<Void>> handler) {
    return Multi.createFrom()
        .iterable(decoded)
        .onItem()
        .transformToUniAndConcatenate(one -> handle(List.of(one), handler))
        .collect()
        .last();
  }

  private Uni<Void> sendDeadLetters(List<ProducerRecord<String, byte[]>> records) {
    return retryDuringOutage(() -> publisher.sendRecords(records))
        .onFailure()
        .invoke(cause -> LOG.error("Dropping a dead letter that Kafka refuses", cause))
        .onFailure()
        .recoverWithNull();
  }

  private Uni<Void> retryDuringOutage(Supplier<Uni<Void>> work) {
    return Uni.createFrom()
        .deferred(work::get)
        .onFailure(Outages::isOutage)
        .call(this::pause)
        .onFailure(Outages::isOutage)
        .retry()
        .indefinitely();
  }

  /** A Vert.x timer keeps the retry on its context, which Hibernate Reactive needs. */
  private Uni<Long> pause() {
    return Uni.createFrom().emitter(over -> vertx.setTimer(RETRY_MILLIS, over::complete));
  }

  private ProducerRecord<String, byte[]> deadLetter(
      ConsumerRecord<String, byte[]> record, Throwable cause) {
    String origin = record.topic() + "/" + record.partition() + "@" + record.offset();
    LOG.warnf(cause instanceof BadInput ? null : cause, "Dead letter from %s: %s", origin, cause);
    deadLetters.increment();
    var letter = new ProducerRecord<>(Topic.DEAD_LETTERS.kafkaName(), record.key(), record.value());
    letter.headers().add("origin", origin.getBytes(UTF_8));
    letter.headers().add("cause", cause.toString().getBytes(UTF_8));
    return letter;
  }
}

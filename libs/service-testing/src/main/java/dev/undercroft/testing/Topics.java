package dev.undercroft.testing;

import dev.undercroft.events.Event;
import dev.undercroft.events.EventCodec;
import dev.undercroft.events.Topic;
import dev.undercroft.service.kafka.RecordSink;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.memory.InMemoryConnector;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.NetworkException;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.eclipse.microprofile.reactive.messaging.Message;

/** The test's end of the topics: it hands the application records and keeps those that it sends. */
@Singleton
@Alternative
@Priority(1)
public class Topics implements RecordSink {
  private static final long HANDLED_WITHIN_SECONDS = 60;

  private final InMemoryConnector connector;
  private final Map<String, List<String>> subscriptions = Subscriptions.ofThisModule();
  private final List<ProducerRecord<String, byte[]>> sent = new CopyOnWriteArrayList<>();
  private final List<String> refusedKeys = new CopyOnWriteArrayList<>();
  private volatile boolean down;

  Topics(@Any InMemoryConnector connector) {
    this.connector = connector;
  }

  /** Hands the events over as one batch, and returns once the application has handled it. */
  public void deliver(Topic topic, Event... events) {
    deliverAsOf(Instant.now(), topic, events);
  }

  public void deliverAsOf(Instant sentAt, Topic topic, Event... events) {
    deliverBatch(
        topic,
        Arrays.stream(events)
            .map(event -> record(sentAt, topic, event.key(), EventCodec.encode(event)))
            .toList());
  }

  public void deliverRaw(Topic topic, String key, byte[] value) {
    deliverBatch(topic, List.of(record(Instant.now(), topic, key, value)));
  }

  /** All that the application has sent to a topic since it started, in order. */
  public List<Event> sent(Topic topic) {
    return sentRecords(topic).stream().map(record -> EventCodec.decode(record.value())).toList();
  }

  public List<ProducerRecord<String, byte[]>> sentRecords(Topic topic) {
    return sent.stream().filter(record -> record.topic().equals(topic.kafkaName())).toList();
  }

  /** Makes every send fail as in an outage, until {@link #up}. */
  public void down() {
    down = true;
  }

  public void up() {
    down = false;
  }

  /** The keys of the records that the application tried to send while the topics were down. */
  public List<String> refusedKeys() {
    return List.copyOf(refusedKeys);
  }

  @Override
  public Uni<Void> send(List<ProducerRecord<String, byte[]>> records) {
    if (down) {
      records.forEach(record -> refusedKeys.add(record.key()));
      return Uni.createFrom().failure(new NetworkException("The test has taken the topics down"));
    }
    sent.addAll(records);
    return Uni.createFrom().voidItem();
  }

  private void deliverBatch(Topic topic, List<ConsumerRecord<String, byte[]>> records) {
    var batch =
        new ConsumerRecords<>(Map.of(new TopicPartition(topic.kafkaName(), 0), records), Map.of());
    var handled = new CompletableFuture<Void>();
    connector
        .source(channelOf(topic))
        .runOnVertxContext(true)
        .send(Message.of(batch, () -> handled.completeAsync(() -> null)));
    handled.orTimeout(HANDLED_WITHIN_SECONDS, TimeUnit.SECONDS).join();
  }

  private String channelOf(Topic topic) {
    return subscriptions.entrySet().stream()
        .filter(channel -> channel.getValue().contains(topic.kafkaName()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("The application does not read " + topic));
  }

  private static ConsumerRecord<String, byte[]> record(
      Instant sentAt, Topic topic, String key, byte[] value) {
    return new ConsumerRecord<>(
        topic.kafkaName(),
        0,
        0,
        sentAt.toEpochMilli(),
        TimestampType.CREATE_TIME,
        key.length(),
        value.length,
        key,
        value,
        new RecordHeaders(),
        Optional.empty());
  }
}

package dev.undercroft.gateway.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.undercroft.events.Topic;
import dev.undercroft.service.background.Workers;
import dev.undercroft.service.errors.ApiError;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How far each consumer is behind, and what none could use. */
@Singleton
class KafkaProbe {
  private static final int TIMEOUT_MILLIS = 3000;
  private static final int LETTERS_SHOWN = 20;
  private static final int MAX_CAUSE = 500;
  private static final String DEAD_LETTERS = Topic.DEAD_LETTERS.kafkaName();

  /**
   * @param lag records that each consumer group has yet to confirm
   */
  @Schema(name = "KafkaBacklog")
  record Backlog(
      @Schema(description = "Records by consumer group.") Map<String, Long> lag,
      long deadLetters) {}

  /**
   * @param origin topic, partition and offset
   */
  record DeadLetter(Instant at, String origin, String cause) {}

  private final Workers workers = new Workers("kafka-probe", 1, 8);
  private final Map<String, Object> settings;
  private @Nullable Admin client;

  KafkaProbe(@Identifier("default-kafka-broker") Map<String, Object> kafkaSettings) {
    settings = new HashMap<>(kafkaSettings);
    settings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
    settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
  }

  /** Empty while Kafka does not answer. */
  Uni<Optional<Backlog>> backlog() {
    return workers
        .call(() -> Optional.of(new Backlog(lag(), countDeadLetters())))
        .onFailure()
        .recoverWithItem(Optional.empty());
  }

  /** The newest first. */
  Uni<List<DeadLetter>> deadLetters() {
    return workers
        .call(this::readDeadLetters)
        .onFailure()
        .transform(unused -> ApiError.unavailable("Kafka is not answering. Try again shortly."));
  }

  @PreDestroy
  synchronized void close() {
    if (client != null) {
      client.close(Duration.ZERO);
    }
  }

  private Map<String, Long> lag() {
    Map<String, Long> lag = new TreeMap<>();
    for (GroupListing group : await(admin().listGroups().all())) {
      Map<TopicPartition, OffsetAndMetadata> confirmed =
          await(admin().listConsumerGroupOffsets(group.groupId()).partitionsToOffsetAndMetadata());
      offsets(confirmed.keySet(), OffsetSpec.latest())
          .forEach(
              (partition, end) ->
                  lag.merge(
                      group.groupId(),
                      Math.max(0, end - requireNonNull(confirmed.get(partition)).offset()),
                      Long::sum));
    }
    return lag;
  }

  private long countDeadLetters() {
    List<TopicPartition> partitions = deadLetterPartitions();
    return sum(offsets(partitions, OffsetSpec.latest()))
        - sum(offsets(partitions, OffsetSpec.earliest()));
  }

  private List<DeadLetter> readDeadLetters() {
    List<TopicPartition> partitions = deadLetterPartitions();
    Map<TopicPartition, Long> ends = offsets(partitions, OffsetSpec.latest());
    List<DeadLetter> letters = new ArrayList<>();
    try (var reader =
        new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
      reader.assign(partitions);
      offsets(partitions, OffsetSpec.earliest())
          .forEach(
              (partition, start) ->
                  reader.seek(
                      partition,
                      Math.max(start, ends.getOrDefault(partition, start) - LETTERS_SHOWN)));
      long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(TIMEOUT_MILLIS);
      while (System.nanoTime() - deadline < 0
          && ends.entrySet().stream()
              .anyMatch(end -> reader.position(end.getKey()) < end.getValue())) {
        reader
            .poll(Duration.ofMillis(200))
            .forEach(
                record ->
                    letters.add(
                        new DeadLetter(
                            Instant.ofEpochMilli(record.timestamp()),
                            header(record, "origin"),
                            header(record, "cause"))));
      }
    }
    return letters.stream()
        .sorted(Comparator.comparing(DeadLetter::at).reversed())
        .limit(LETTERS_SHOWN)
        .toList();
  }

  private static String header(ConsumerRecord<?, ?> record, String name) {
    Header header = record.headers().lastHeader(name);
    return header == null
        ? ""
        : new String(header.value(), 0, Math.min(header.value().length, MAX_CAUSE), UTF_8);
  }

  private List<TopicPartition> deadLetterPartitions() {
    return await(admin().describeTopics(List.of(DEAD_LETTERS)).allTopicNames()).values().stream()
        .flatMap(topic -> topic.partitions().stream())
        .map(partition -> new TopicPartition(DEAD_LETTERS, partition.partition()))
        .toList();
  }

  private Map<TopicPartition, Long> offsets(
      Collection<TopicPartition> partitions, OffsetSpec which) {
    Map<TopicPartition, OffsetSpec> asked =
        partitions.stream().collect(Collectors.toMap(partition -> partition, partition -> which));
    Map<TopicPartition, Long> offsets = new HashMap<>();
    await(admin().listOffsets(asked).all())
        .forEach((partition, found) -> offsets.put(partition, found.offset()));
    return offsets;
  }

  private static long sum(Map<TopicPartition, Long> offsets) {
    return offsets.values().stream().mapToLong(Long::longValue).sum();
  }

  private static <T> T await(KafkaFuture<T> answer) {
    return answer.toCompletionStage().toCompletableFuture().join();
  }

  private synchronized Admin admin() {
    if (client == null) {
      client = Admin.create(settings);
    }
    return client;
  }
}

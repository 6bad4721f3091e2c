package dev.undercroft.service.kafka;

import dev.undercroft.events.Topic;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.InvalidPartitionsException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Creates missing topics in the background, and keeps checking: the broker creates none by itself,
 * and its data may be deleted while the applications run. After each start it also applies the
 * settings, which may have changed, to the topics that exist.
 */
@Singleton
class TopicSetup {
  private static final Logger LOG = Logger.getLogger(TopicSetup.class);
  private static final Duration CHECK_EVERY = Duration.ofSeconds(3);
  private static final List<String> NAMES =
      Arrays.stream(Topic.values()).map(Topic::kafkaName).toList();

  private final Map<String, Object> kafkaSettings;
  private final int partitions;
  private final TopicLimits limits;
  private @Nullable Admin client;
  private boolean applied;
  private String lastFailure = "";

  TopicSetup(
      @Identifier("default-kafka-broker") Map<String, Object> kafkaSettings,
      @ConfigProperty(name = "undercroft.topic-partitions", defaultValue = "2") int partitions,
      @ConfigProperty(name = "undercroft.topic-retention", defaultValue = "3d") Duration retention,
      @ConfigProperty(name = "undercroft.topic-megabytes", defaultValue = "1024") int megabytes) {
    if (partitions < 1) {
      throw new IllegalArgumentException("UNDERCROFT_TOPIC_PARTITIONS must be 1 or more");
    }
    this.kafkaSettings = kafkaSettings;
    this.partitions = partitions;
    this.limits = new TopicLimits(retention, megabytes);
  }

  void start(@Observes StartupEvent unused) {
    Thread thread = new Thread(this::run, "topic-setup");
    thread.setDaemon(true);
    thread.start();
  }

  private void run() {
    try {
      while (true) {
        try {
          check();
          lastFailure = "";
        } catch (ExecutionException | KafkaException failure) {
          logOnce(failure);
        }
        Thread.sleep(CHECK_EVERY.toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void check() throws InterruptedException, ExecutionException {
    if (client == null) {
      // Fails for as long as the broker's name does not resolve.
      client = Admin.create(kafkaSettings);
    }
    Admin admin = client;
    Set<String> existing = admin.listTopics().names().get();
    List<String> missing = NAMES.stream().filter(name -> !existing.contains(name)).toList();
    if (!missing.isEmpty()) {
      applied = false;
      create(admin, missing);
    } else if (!applied) {
      applySettings(admin);
      applied = true;
    }
  }

  private void create(Admin admin, List<String> missing)
      throws InterruptedException, ExecutionException {
    List<NewTopic> topics =
        missing.stream()
            .map(name -> new NewTopic(name, Optional.of(partitions), Optional.empty()))
            .map(topic -> topic.configs(limits.config(partitions)))
            .toList();
    await(admin.createTopics(topics).values().values(), TopicExistsException.class);
  }

  /** Kafka cannot take partitions away, so a topic only ever widens. */
  private void applySettings(Admin admin) throws InterruptedException, ExecutionException {
    Map<String, NewPartitions> widenings = new HashMap<>();
    Map<ConfigResource, Collection<AlterConfigOp>> changes = new HashMap<>();
    for (TopicDescription topic : admin.describeTopics(NAMES).allTopicNames().get().values()) {
      int present = topic.partitions().size();
      if (present < partitions) {
        widenings.put(topic.name(), NewPartitions.increaseTo(partitions));
      }
      changes.put(
          new ConfigResource(ConfigResource.Type.TOPIC, topic.name()),
          limits.config(Math.max(present, partitions)).entrySet().stream()
              .map(limit -> new ConfigEntry(limit.getKey(), limit.getValue()))
              .map(entry -> new AlterConfigOp(entry, AlterConfigOp.OpType.SET))
              .toList());
    }
    await(admin.createPartitions(widenings).values().values(), InvalidPartitionsException.class);
    admin.incrementalAlterConfigs(changes).all().get();
  }

  /** Every application does the same work, so another may have done it a moment ago. */
  private static void await(
      Collection<KafkaFuture<Void>> changes, Class<? extends KafkaException> alreadyDone)
      throws InterruptedException, ExecutionException {
    for (KafkaFuture<Void> change : changes) {
      try {
        change.get();
      } catch (ExecutionException failure) {
        if (!alreadyDone.isInstance(failure.getCause())) {
          throw failure;
        }
      }
    }
  }

  private void logOnce(Exception failure) {
    String cause = String.valueOf(failure.getCause() == null ? failure : failure.getCause());
    if (!cause.equals(lastFailure)) {
      LOG.warnf("Cannot set up Kafka's topics, and will keep trying: %s", cause);
    }
    lastFailure = cause;
  }
}

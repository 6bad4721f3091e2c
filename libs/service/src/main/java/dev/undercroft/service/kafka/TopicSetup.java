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
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Creates the topics that are missing, in the background, whenever Kafka first answers. */
@Singleton
class TopicSetup {
  private static final Logger LOG = Logger.getLogger(TopicSetup.class);
  private static final String MAX_RECORD_BYTES = Integer.toString(8 << 20);

  private final Map<String, Object> kafkaSettings;
  private final List<NewTopic> topics;
  private final ConfigEntry retention;

  TopicSetup(
      @Identifier("default-kafka-broker") Map<String, Object> kafkaSettings,
      @ConfigProperty(name = "undercroft.topic-partitions", defaultValue = "2") int partitions,
      @ConfigProperty(name = "undercroft.topic-retention", defaultValue = "3d")
          Duration retention) {
    this.kafkaSettings = kafkaSettings;
    this.retention =
        new ConfigEntry(TopicConfig.RETENTION_MS_CONFIG, Long.toString(retention.toMillis()));
    Map<String, String> limits =
        Map.of(
            TopicConfig.MAX_MESSAGE_BYTES_CONFIG,
            MAX_RECORD_BYTES,
            this.retention.name(),
            this.retention.value());
    this.topics =
        Arrays.stream(Topic.values())
            .map(
                topic -> new NewTopic(topic.kafkaName(), Optional.of(partitions), Optional.empty()))
            .map(topic -> topic.configs(limits))
            .toList();
  }

  void start(@Observes StartupEvent unused) {
    Thread thread = new Thread(this::createTopics, "topic-setup");
    thread.setDaemon(true);
    thread.start();
  }

  private void createTopics() {
    try (Admin admin = Admin.create(kafkaSettings)) {
      while (!tryToCreate(admin)) {
        LOG.warn("Still waiting for Kafka");
      }
      applyRetention(admin);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The setting may have changed since the topics were made. */
  private void applyRetention(Admin admin) throws InterruptedException {
    Map<ConfigResource, Collection<AlterConfigOp>> changes = new HashMap<>();
    for (NewTopic topic : topics) {
      changes.put(
          new ConfigResource(ConfigResource.Type.TOPIC, topic.name()),
          List.of(new AlterConfigOp(retention, AlterConfigOp.OpType.SET)));
    }
    try {
      admin.incrementalAlterConfigs(changes).all().get();
    } catch (ExecutionException e) {
      LOG.warnf("Cannot set the topics' retention: %s", e.getMessage());
    }
  }

  private boolean tryToCreate(Admin admin) throws InterruptedException {
    for (var creation : admin.createTopics(topics).values().entrySet()) {
      try {
        creation.getValue().get();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof RetriableException) {
          return false;
        }
        if (!(e.getCause() instanceof TopicExistsException)) {
          LOG.errorf("Cannot create the topic %s: %s", creation.getKey(), e.getMessage());
        }
      }
    }
    return true;
  }
}

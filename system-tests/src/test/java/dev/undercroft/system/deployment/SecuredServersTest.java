package dev.undercroft.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Waiting;
import dev.undercroft.events.Topic;
import dev.undercroft.system.Arena;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One application on servers such as an operator brings. All five share the code under test. */
@Tag("own-arena")
class SecuredServersTest {
  private static final String OLD_TOPIC = Topic.GAMES.kafkaName();

  private static SecuredServers servers;
  private static Admin kafka;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    servers = new SecuredServers(folder);
    kafka = Admin.create(servers.kafkaClient());
    Arena.eventually(() -> kafka.listTopics().names().get());
    kafka.createTopics(List.of(new NewTopic(OLD_TOPIC, 1, (short) 1))).all().get();
    App mapgen =
        servers.startMapgen(
            Map.of("UNDERCROFT_TOPIC_PARTITIONS", "3", "UNDERCROFT_TOPIC_MEGABYTES", "300"));
    Waiting.until(RunningStack.PATIENCE, mapgen::isReady);
    assertThat(mapgen.isReady()).as(servers.logOf(mapgen)).isTrue();
  }

  @AfterAll
  static void stop() {
    if (kafka != null) {
      kafka.close(Duration.ZERO);
    }
    if (servers != null) {
      servers.close();
    }
  }

  @Test
  void theApplicationWorksOnAPostgresThatRequiresTls() {
    assertThatThrownBy(() -> servers.database().connect("mapgen"))
        .hasMessageContaining("no encryption");
    assertThat(
            servers
                .database()
                .query(
                    "postgres",
                    "select distinct ssl from pg_stat_ssl join pg_stat_activity using (pid)"
                        + " where usename = 'mapgen'"))
        .containsExactly(Map.of("ssl", true));
  }

  /**
   * Flyway is off, or its JDBC driver would refuse first and leave the reactive client untested.
   * Kafka gets the wrong name too, so that this copy stays out of the other tests.
   */
  @Test
  void aCertificateForAnotherNameIsRefused() throws Exception {
    App misled =
        servers.startMapgen(
            Map.of(
                "UNDERCROFT_DB_HOST", "127.0.0.1",
                "QUARKUS_FLYWAY_MIGRATE_AT_START", "false",
                "UNDERCROFT_KAFKA", "127.0.0.1:" + servers.kafkaPort()));
    Waiting.until(RunningStack.PATIENCE, () -> misled.direct().answers("/q/health/live"));
    assertThat(misled.direct().get("/q/health/ready").expect(503).text()).contains("SSL");
  }

  @Test
  void recordsComeAndGoOverTlsWithALogin() throws Exception {
    try (var sender =
            new KafkaProducer<>(
                servers.kafkaClient(), new StringSerializer(), new StringSerializer());
        var reader =
            new KafkaConsumer<>(
                servers.kafkaClient(), new StringDeserializer(), new StringDeserializer())) {
      sender.send(new ProducerRecord<>(Topic.DUNGEON_REQUESTS.kafkaName(), "no event")).get();
      List<TopicPartition> deadLetters =
          List.of(0, 1, 2).stream()
              .map(partition -> new TopicPartition(Topic.DEAD_LETTERS.kafkaName(), partition))
              .toList();
      reader.assign(deadLetters);
      reader.seekToBeginning(deadLetters);
      assertThat(reader.poll(Duration.ofMinutes(1)))
          .extracting(letter -> letter.value())
          .containsExactly("no event");
    }
  }

  @Test
  void anOlderTopicIsWidenedAndLimited() {
    Arena.eventually(() -> assertIsAsTheSettingsSay(OLD_TOPIC));
  }

  @Test
  void aLostTopicIsMadeAgainByTheApplicationAndNeverByTheBroker() throws Exception {
    String topic = Topic.RECEIPTS.kafkaName();
    Arena.eventually(() -> assertIsAsTheSettingsSay(topic));
    kafka.deleteTopics(List.of(topic)).all().get();
    Arena.eventually(() -> assertIsAsTheSettingsSay(topic));
    assertThat(config(ConfigResource.Type.BROKER, "1").get("auto.create.topics.enable").value())
        .isEqualTo("false");
  }

  private static void assertIsAsTheSettingsSay(String topic) throws Exception {
    assertThat(kafka.describeTopics(List.of(topic)).allTopicNames().get().get(topic).partitions())
        .hasSize(3);
    Config config = config(ConfigResource.Type.TOPIC, topic);
    assertThat(config.get("retention.bytes").value()).isEqualTo(Integer.toString(100 << 20));
    assertThat(config.get("segment.ms").value())
        .isEqualTo(Long.toString(Duration.ofHours(6).toMillis()));
  }

  private static Config config(ConfigResource.Type type, String name)
      throws InterruptedException, ExecutionException {
    var resource = new ConfigResource(type, name);
    return kafka.describeConfigs(List.of(resource)).all().get().get(resource);
  }
}

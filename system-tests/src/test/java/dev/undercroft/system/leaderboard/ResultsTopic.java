package dev.undercroft.system.leaderboard;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.events.Topic;
import dev.undercroft.system.Arena;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/** Writes to the leaderboard's topic. One key keeps all that a test sends in order. */
final class ResultsTopic implements AutoCloseable {
  private final KafkaProducer<String, String> producer;

  ResultsTopic(Arena arena) {
    producer =
        new KafkaProducer<>(
            Map.of("bootstrap.servers", arena.kafka()),
            new StringSerializer(),
            new StringSerializer());
  }

  void send(JsonNode... events) {
    for (JsonNode event : events) {
      sendRaw("{\"version\": 1, \"event\": " + event + "}");
    }
  }

  void sendRaw(String record) {
    try {
      producer.send(new ProducerRecord<>(Topic.RESULTS.kafkaName(), "test", record)).get();
    } catch (InterruptedException | ExecutionException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public void close() {
    producer.close();
  }
}

package dev.undercroft.service.kafka;

import io.smallrye.mutiny.Uni;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Where the {@link Publisher}'s records go: to Kafka, or in a service test to the test. */
public interface RecordSink {
  /** Sends in order. After a failure, any of them may have arrived. */
  Uni<Void> send(List<ProducerRecord<String, byte[]>> records);
}

package dev.undercroft.service.observe;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;

/** A span for each record sent or handled, joined by the record's {@code traceparent} header. */
@Singleton
public class KafkaTraces {
  private final Traces traces;

  KafkaTraces(Traces traces) {
    this.traces = traces;
  }

  public Uni<Void> sending(List<ProducerRecord<String, byte[]>> records, Supplier<Uni<Void>> send) {
    return traces.areOn()
        ? within(records.stream().map(this::startSending).toList(), send)
        : send.get();
  }

  public Uni<Void> handling(ConsumerRecords<String, byte[]> batch, Supplier<Uni<Void>> handle) {
    if (!traces.areOn()) {
      return handle.get();
    }
    List<Span> spans = new ArrayList<>();
    batch.forEach(record -> spans.add(startHandling(record)));
    return within(spans, handle);
  }

  private Span startSending(ProducerRecord<String, byte[]> record) {
    String key = String.valueOf(record.key());
    Span span = traces.start("send " + record.topic(), SpanKind.PRODUCER, traces.latest(key));
    // A record that is sent again may already have been handed to Kafka, which freezes its headers.
    if (record.headers().lastHeader(Traces.HEADER) == null) {
      record.headers().add(Traces.HEADER, Traces.header(span).getBytes(UTF_8));
    }
    return described(span, record.topic(), key);
  }

  private Span startHandling(ConsumerRecord<String, byte[]> record) {
    Header header = record.headers().lastHeader(Traces.HEADER);
    String parent =
        header == null || header.value() == null ? null : new String(header.value(), UTF_8);
    String key = String.valueOf(record.key());
    Span span = traces.start("process " + record.topic(), SpanKind.CONSUMER, parent);
    traces.noteAsLatest(key, span);
    return described(span, record.topic(), key);
  }

  private static Span described(Span span, String topic, String key) {
    return span.setAttribute("messaging.system", "kafka")
        .setAttribute("messaging.destination.name", topic)
        .setAttribute("messaging.kafka.message.key", key);
  }

  private static Uni<Void> within(List<Span> spans, Supplier<Uni<Void>> work) {
    return Uni.createFrom()
        .deferred(work::get)
        .onFailure()
        .invoke(() -> spans.forEach(span -> span.setStatus(StatusCode.ERROR)))
        .onTermination()
        .invoke(() -> spans.forEach(Span::end));
  }
}

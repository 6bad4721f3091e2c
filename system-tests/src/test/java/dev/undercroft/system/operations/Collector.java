package dev.undercroft.system.operations;

import com.google.protobuf.ByteString;
import com.sun.net.httpserver.HttpServer;
import io.opentelemetry.proto.collector.trace.v1.ExportTraceServiceRequest;
import io.opentelemetry.proto.trace.v1.ResourceSpans;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** Receives OTLP over HTTP, and reads it with OpenTelemetry's own protocol classes. */
final class Collector implements AutoCloseable {
  record Span(String service, String name, String trace, String id, String parent) {}

  private final HttpServer server;
  private final List<Span> spans = new CopyOnWriteArrayList<>();

  Collector(int port) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    server.createContext(
        "/v1/traces",
        exchange -> {
          ExportTraceServiceRequest.parseFrom(exchange.getRequestBody())
              .getResourceSpansList()
              .forEach(this::keep);
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    server.start();
  }

  /** The steps from the trace's first span down to the named one, each as "service: span". */
  List<String> stepsTo(String trace, String service, String name) {
    Deque<String> steps = new ArrayDeque<>();
    Optional<Span> span =
        spans.stream()
            .filter(
                one ->
                    one.trace().equals(trace)
                        && one.service().equals(service)
                        && one.name().equals(name))
            .findFirst();
    while (span.isPresent()) {
      Span child = span.get();
      steps.addFirst(child.service() + ": " + child.name());
      span = spans.stream().filter(one -> one.id().equals(child.parent())).findFirst();
    }
    return List.copyOf(steps);
  }

  private void keep(ResourceSpans source) {
    String service =
        source.getResource().getAttributesList().stream()
            .filter(attribute -> attribute.getKey().equals("service.name"))
            .findFirst()
            .orElseThrow()
            .getValue()
            .getStringValue();
    source.getScopeSpansList().stream()
        .flatMap(scope -> scope.getSpansList().stream())
        .forEach(
            span ->
                spans.add(
                    new Span(
                        service.replace("undercroft-", ""),
                        span.getName(),
                        hex(span.getTraceId()),
                        hex(span.getSpanId()),
                        hex(span.getParentSpanId()))));
  }

  private static String hex(ByteString id) {
    return HexFormat.of().formatHex(id.toByteArray());
  }

  @Override
  public void close() {
    server.stop(0);
  }
}

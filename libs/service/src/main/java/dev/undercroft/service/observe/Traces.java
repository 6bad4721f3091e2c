package dev.undercroft.service.observe;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.opentelemetry.api.common.AttributeKey;
import io.opentelemetry.api.common.Attributes;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import io.opentelemetry.exporter.otlp.http.trace.OtlpHttpSpanExporter;
import io.opentelemetry.sdk.resources.Resource;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.opentelemetry.sdk.trace.export.BatchSpanProcessor;
import io.opentelemetry.sdk.trace.samplers.Sampler;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * OpenTelemetry spans, sent to {@code UNDERCROFT_OTLP_ENDPOINT}; without it there are none, at no
 * cost. Commits and sends are shared by many requests, so a thread says nothing about whose work it
 * does. A trace therefore follows the game: a record continues the latest span about its key.
 */
@Singleton
public class Traces {
  static final String HEADER = "traceparent";
  private static final TextMapGetter<String> ONE_HEADER =
      new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(String header) {
          return List.of(HEADER);
        }

        @Override
        public @Nullable String get(@Nullable String header, String name) {
          return name.equals(HEADER) ? header : null;
        }
      };
  private final Optional<SdkTracerProvider> provider;
  private final Cache<String, String> latestByKey =
      Caffeine.newBuilder().maximumSize(50_000).expireAfterWrite(Duration.ofSeconds(30)).build();

  Traces(
      @ConfigProperty(name = "undercroft.otlp-endpoint") Optional<String> endpoint,
      @ConfigProperty(name = "undercroft.trace-ratio", defaultValue = "1") double ratio,
      @ConfigProperty(name = "quarkus.application.name") String service) {
    this.provider = endpoint.map(url -> provider(url, ratio, service));
  }

  private static SdkTracerProvider provider(String endpoint, double ratio, String service) {
    var exporter =
        OtlpHttpSpanExporter.builder()
            .setEndpoint(endpoint.replaceFirst("/*(/v1/traces)?$", "") + "/v1/traces")
            .build();
    return SdkTracerProvider.builder()
        .addResource(
            Resource.create(Attributes.of(AttributeKey.stringKey("service.name"), service)))
        // By the trace's id alone, so that all parts agree and no caller's flag overrides the
        // ratio.
        .setSampler(Sampler.traceIdRatioBased(ratio))
        .addSpanProcessor(
            BatchSpanProcessor.builder(exporter).setScheduleDelay(Duration.ofSeconds(1)).build())
        .build();
  }

  void stop(@Observes ShutdownEvent unused) {
    provider.ifPresent(running -> running.shutdown().join(1, TimeUnit.SECONDS));
  }

  boolean areOn() {
    return provider.isPresent();
  }

  /**
   * @param parent a {@code traceparent} header; without a readable one, a new trace begins
   */
  Span start(String name, SpanKind kind, @Nullable String parent) {
    return provider
        .orElseThrow()
        .get("dev.undercroft")
        .spanBuilder(name)
        .setSpanKind(kind)
        .setParent(
            W3CTraceContextPropagator.getInstance().extract(Context.root(), parent, ONE_HEADER))
        .startSpan();
  }

  static String header(Span span) {
    StringBuilder header = new StringBuilder();
    W3CTraceContextPropagator.getInstance()
        .inject(
            Context.root().with(span),
            header,
            (unused, name, value) -> header.append(name.equals(HEADER) ? value : ""));
    return header.toString();
  }

  void noteAsLatest(String key, Span span) {
    latestByKey.put(key, header(span));
  }

  @Nullable String latest(String key) {
    return latestByKey.getIfPresent(key);
  }
}

package dev.undercroft.gateway.proxy;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.distribution.ValueAtPercentile;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * What has passed through this replica of the gateway, for Prometheus and the admin's live view.
 */
@Singleton
public class Traffic {
  /** Counts since this replica started, and the round trips of the last minute's actions. */
  public record Figures(
      long requests, long limited, long errors, double medianMillis, double p99Millis) {}

  private final Counter requests;
  private final Counter limited;
  private final Counter errors;
  private final Timer actions;

  Traffic(MeterRegistry meters) {
    requests = meters.counter("undercroft.gateway.requests");
    limited = meters.counter("undercroft.gateway.limited");
    errors = meters.counter("undercroft.gateway.errors");
    actions =
        Timer.builder("undercroft.gateway.action")
            .publishPercentiles(0.5, 0.99)
            .distributionStatisticExpiry(Duration.ofMinutes(1))
            .register(meters);
  }

  public void answered(int status) {
    requests.increment();
    if (status == 429) {
      limited.increment();
    } else if (status >= 500) {
      errors.increment();
    }
  }

  public void actionTook(long nanos) {
    actions.record(nanos, TimeUnit.NANOSECONDS);
  }

  public Figures figures() {
    ValueAtPercentile[] percentiles = actions.takeSnapshot().percentileValues();
    return new Figures(
        (long) requests.count(),
        (long) limited.count(),
        (long) errors.count(),
        percentiles[0].value(TimeUnit.MILLISECONDS),
        percentiles[1].value(TimeUnit.MILLISECONDS));
  }
}

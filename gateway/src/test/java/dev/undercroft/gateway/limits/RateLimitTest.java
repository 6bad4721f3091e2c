package dev.undercroft.gateway.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.MultiMap;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RateLimitTest {
  private final AtomicLong clock = new AtomicLong(-5);
  private final MultiMap headers = MultiMap.caseInsensitiveMultiMap();
  private final RateLimit limit = new RateLimit(3, Duration.ofMinutes(1), "a minute", clock::get);

  @Test
  void aWholePeriodMayBeSpentAtOnceAndComesBackEvenly() {
    IntStream.range(0, 3).forEach(i -> limit.take("a", headers));
    assertThat(headers.get("RateLimit-Reset")).isEqualTo("60");
    clock.addAndGet(Duration.ofSeconds(19).toNanos());
    assertThatThrownBy(() -> limit.take("a", headers)).hasMessageContaining("3 a minute");

    clock.addAndGet(Duration.ofSeconds(1).toNanos());
    limit.take("a", headers);
    assertThat(headers.get("RateLimit-Remaining")).isEqualTo("0");
  }

  @Test
  void idleTimeIsNotSavedUp() {
    limit.take("a", headers);
    clock.addAndGet(Duration.ofDays(1).toNanos());
    limit.take("a", headers);
    assertThat(headers.get("RateLimit-Remaining")).isEqualTo("2");
  }

  @Test
  void zeroSwitchesItOff() {
    var off = new RateLimit(0, Duration.ofMinutes(1), "", clock::get);
    IntStream.range(0, 100).forEach(i -> off.take("a", headers));
    assertThat(headers.names()).isEmpty();
  }
}

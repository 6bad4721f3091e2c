package dev.undercroft.service.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class TopicLimitsTest {
  private static final long MEGABYTE = 1 << 20;

  @Test
  void partitionsShareTheSizeAndSegmentsAreSmallBesideBothLimits() {
    assertThat(new TopicLimits(Duration.ofDays(3), 960).config(4))
        .containsEntry("retention.bytes", "" + 240 * MEGABYTE)
        .containsEntry("segment.bytes", "" + 20 * MEGABYTE)
        .containsEntry("retention.ms", "" + Duration.ofDays(3).toMillis())
        .containsEntry("segment.ms", "" + Duration.ofHours(6).toMillis());
  }

  @Test
  void theSmallestSegmentHoldsTheLargestRecord() {
    var config = new TopicLimits(Duration.ofSeconds(1), 1).config(2);
    assertThat(config)
        .containsEntry("segment.bytes", config.get("max.message.bytes"))
        .containsEntry("segment.ms", "60000");
  }

  @Test
  void zeroIsNoLimitAndLessIsRefused() {
    assertThat(new TopicLimits(Duration.ofDays(1), 0).config(2))
        .containsEntry("retention.bytes", "-1");
    assertThatThrownBy(() -> new TopicLimits(Duration.ofDays(1), -1))
        .hasMessageContaining("UNDERCROFT_TOPIC_MEGABYTES");
  }
}

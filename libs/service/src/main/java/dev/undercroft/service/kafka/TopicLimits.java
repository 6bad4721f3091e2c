package dev.undercroft.service.kafka;

import java.time.Duration;
import java.util.Map;
import org.apache.kafka.common.config.TopicConfig;

/**
 * How much of one topic Kafka keeps.
 *
 * @param megabytes for all its partitions together; 0 is no limit
 */
record TopicLimits(Duration retention, int megabytes) {
  private static final long MEGABYTE = 1 << 20;
  private static final long MAX_RECORD_BYTES = 8 * MEGABYTE;
  private static final long LARGEST_SEGMENT = 128 * MEGABYTE;
  private static final Duration SHORTEST_SEGMENT = Duration.ofMinutes(1);

  /** Kafka deletes only whole segments, so a limit is overshot by up to one of them. */
  private static final int SEGMENTS = 12;

  TopicLimits {
    if (megabytes < 0) {
      throw new IllegalArgumentException("UNDERCROFT_TOPIC_MEGABYTES must be 0 or more");
    }
  }

  /** As the configuration of a topic with this many partitions. */
  Map<String, String> config(int partitions) {
    long bytes = megabytes == 0 ? -1 : megabytes * MEGABYTE / partitions;
    long segmentBytes =
        megabytes == 0
            ? LARGEST_SEGMENT
            : Math.min(LARGEST_SEGMENT, Math.max(MAX_RECORD_BYTES, bytes / SEGMENTS));
    long segmentMillis = Math.max(SHORTEST_SEGMENT.toMillis(), retention.toMillis() / SEGMENTS);
    return Map.of(
        TopicConfig.MAX_MESSAGE_BYTES_CONFIG, Long.toString(MAX_RECORD_BYTES),
        TopicConfig.RETENTION_MS_CONFIG, Long.toString(retention.toMillis()),
        TopicConfig.RETENTION_BYTES_CONFIG, Long.toString(bytes),
        TopicConfig.SEGMENT_MS_CONFIG, Long.toString(segmentMillis),
        TopicConfig.SEGMENT_BYTES_CONFIG, Long.toString(segmentBytes));
  }
}

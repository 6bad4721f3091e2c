package dev.undercroft.cli.report;

import dev.undercroft.ranking.Histogram;
import dev.undercroft.ranking.Interval;
import dev.undercroft.ranking.Student;
import dev.undercroft.ranking.exam.Rating;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An estimate with its 95% interval. {@code bound} is that of a rating beyond the scale. */
record Measure(double value, double low, double high, @Nullable String bound) {
  Measure(double value, Interval interval) {
    this(value, interval.low(), interval.high(), null);
  }

  static Measure of(Rating rating) {
    return new Measure(rating.value(), rating.low(), rating.high(), rating.bound());
  }

  /** The mean of scores or percentages, with Student's interval; null of none. */
  static @Nullable Measure mean(IntStream scores) {
    Histogram values = Histogram.ofScores(scores.toArray());
    return values.size() == 0 ? null : new Measure(values.mean(), Student.boundedMean(values));
  }

  /** With no minus sign on a zero. */
  static String decimal(double number, int digits) {
    return BigDecimal.valueOf(number).setScale(digits, RoundingMode.HALF_UP).toPlainString();
  }

  String text() {
    String beyond = bound == null ? "" : bound.equals(Rating.ABOVE) ? ">" : "<";
    return "%s%s [%s, %s]"
        .formatted(beyond, decimal(value, 1), decimal(low, 1), decimal(high, 1))
        .replace('-', '−');
  }
}

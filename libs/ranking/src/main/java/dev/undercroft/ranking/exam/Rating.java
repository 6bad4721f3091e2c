package dev.undercroft.ranking.exam;

import dev.undercroft.ranking.Interval;
import org.jspecify.annotations.Nullable;

/**
 * The level at which half of the trials are passed, with a 95% interval. All three numbers are
 * clamped to the scale, so an interval that touches an end of it may go on beyond.
 *
 * @param bound {@code above} or {@code below} if the estimate is beyond the scale
 */
public record Rating(double value, double low, double high, @Nullable String bound) {
  public static final String ABOVE = "above";
  public static final String BELOW = "below";

  private static final double STANDARD_ERRORS = 1.96;

  /** The 95% interval of this rating minus an independent one, by Newcombe's method. */
  public Interval minus(Rating other) {
    double lead = value - other.value;
    return new Interval(
        lead - StrictMath.hypot(value - low, other.high - other.value),
        lead + StrictMath.hypot(high - value, other.value - other.low));
  }

  /** On a scale from 1 to {@code top}, in hundredths of a level. */
  static Rating of(double mean, double variance, int top) {
    double margin = STANDARD_ERRORS * StrictMath.sqrt(variance);
    String bound = mean < 1 ? BELOW : mean > top ? ABOVE : null;
    return new Rating(
        onScale(mean, top), onScale(mean - margin, top), onScale(mean + margin, top), bound);
  }

  private static double onScale(double level, int top) {
    return Math.round(100 * Math.max(1, Math.min(top, level))) / 100.0;
  }
}

package dev.undercroft.ranking;

import org.apache.commons.statistics.distribution.TDistribution;

/** The textbook 95% interval. It is fair only for a number of games that was fixed beforehand. */
public final class Student {
  private Student() {}

  /** Of fewer than two values, the whole range. */
  public static Interval mean(Histogram values) {
    int size = values.size();
    if (size < 2) {
      return new Interval(values.least(), values.least() + values.span());
    }
    double quantile = TDistribution.of(size - 1).inverseCumulativeProbability(0.975);
    double margin = quantile * Math.sqrt(values.variance() / size);
    return new Interval(values.mean() - margin, values.mean() + margin);
  }

  /**
   * The interval to show: it stays within the values' range, and always has a width. Where all
   * values are equal, it bounds the share that would give another (Clopper and Pearson), and lets
   * those give any.
   */
  public static Interval boundedMean(Histogram values) {
    int least = values.least();
    int most = least + values.span();
    if (values.size() > 1 && values.variance() == 0) {
      double others = 1 - StrictMath.pow(0.025, 1.0 / values.size());
      double mean = values.mean();
      return new Interval(mean - others * (mean - least), mean + others * (most - mean));
    }
    Interval interval = mean(values);
    return new Interval(Math.max(least, interval.low()), Math.min(most, interval.high()));
  }
}

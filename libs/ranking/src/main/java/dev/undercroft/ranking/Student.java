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
}

package dev.undercroft.ranking;

import java.util.Arrays;

/**
 * How often each whole number of a known range came up. It is all that the statistics need, so they
 * depend on neither the order nor, for their cost, the number of games.
 */
public final class Histogram {
  public static final int MAX_SCORE = 100;

  private final int least;
  private final int[] counts;

  private Histogram(int least, int[] counts) {
    this.least = least;
    this.counts = counts;
  }

  public static Histogram ofScores(int... scores) {
    return counting(0, scores);
  }

  /** Of one score minus another. */
  public static Histogram ofDifferences(int... differences) {
    return counting(-MAX_SCORE, differences);
  }

  /** From the number of games at each score, from 0 to 100. */
  public static Histogram ofScoreCounts(int[] counts) {
    if (counts.length != MAX_SCORE + 1) {
      throw new IllegalArgumentException(counts.length + " counts");
    }
    return new Histogram(0, counts.clone());
  }

  private static Histogram counting(int least, int[] values) {
    int[] counts = new int[MAX_SCORE - least + 1];
    for (int value : values) {
      counts[value - least]++;
    }
    return new Histogram(least, counts);
  }

  public Histogram plus(Histogram other) {
    if (other.least != least) {
      throw new IllegalArgumentException("the ranges differ");
    }
    int[] sum = new int[counts.length];
    Arrays.setAll(sum, step -> counts[step] + other.counts[step]);
    return new Histogram(least, sum);
  }

  public int size() {
    return Arrays.stream(counts).sum();
  }

  /** The mean, or 0 of nothing. */
  public double mean() {
    long total = 0;
    for (int step = 0; step < counts.length; step++) {
      total += (long) counts[step] * (least + step);
    }
    return (double) total / Math.max(1, size());
  }

  /** The sample variance; needs two values. */
  double variance() {
    double mean = mean();
    double squares = 0;
    for (int step = 0; step < counts.length; step++) {
      double deviation = least + step - mean;
      squares += counts[step] * deviation * deviation;
    }
    return squares / (size() - 1);
  }

  int least() {
    return least;
  }

  /** The distance from the least possible value to the greatest. */
  int span() {
    return counts.length - 1;
  }

  /** How often the value this far above the least came up. */
  int countAt(int step) {
    return counts[step];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Histogram that && Arrays.equals(counts, that.counts);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(counts);
  }
}

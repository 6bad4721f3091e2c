package dev.undercroft.ranking;

import java.util.OptionalInt;

/**
 * How many games each of two players needs in all to be told apart, if the difference and the
 * spread seen so far are the true ones. Empty if that is more than {@link #MOST}.
 */
public final class SampleSize {
  public static final int MOST = 10_000;

  private static final double Z_95 = 1.96;

  /** So many standard errors give a 95% interval four chances in five of excluding zero. */
  private static final double Z_WITH_POWER = Z_95 + 0.8416;

  private SampleSize() {}

  /** For Student's interval of at least two paired differences, with Guenther's correction. */
  public static OptionalInt paired(Histogram differences) {
    if (differences.variance() == 0) {
      // See Student.boundedMean. With no lead at all, this divides by zero and gives infinity.
      return atMost(
          Math.log(1 / 0.025) / Math.log1p(Math.abs(differences.mean()) / Histogram.MAX_SCORE));
    }
    double error = Math.sqrt(differences.variance());
    return atMost(squared(Z_WITH_POWER * error / differences.mean()) + squared(Z_95) / 2);
  }

  /** For a normal 95% interval that has this margin after so many games. */
  public static OptionalInt normal(int games, double difference, double margin) {
    return atMost(games * squared(Z_WITH_POWER * margin / Z_95 / difference));
  }

  /** For {@link ConfidenceSequence#difference}: the same scores are doubled until it decides. */
  public static OptionalInt unpaired(Histogram first, Histogram second) {
    int games = Math.min(first.size(), second.size());
    if (games == 0 || games > MOST) {
      return OptionalInt.empty();
    }
    return ConfidenceSequence.difference(first, second).contains(0)
        ? unpaired(first.plus(first), second.plus(second))
        : atMost(games);
  }

  private static double squared(double value) {
    return value * value;
  }

  /** No difference at all gives infinity or NaN, and neither passes the test. */
  private static OptionalInt atMost(double games) {
    return games <= MOST
        ? OptionalInt.of(Math.max(Estimate.GAMES_TO_BE_RANKED, (int) Math.ceil(games)))
        : OptionalInt.empty();
  }
}

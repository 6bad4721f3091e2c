package dev.undercroft.ranking;

import static dev.undercroft.ranking.Bisection.lastWhere;

/**
 * 95% intervals that hold at every number of games at once, so that stopping when ahead gains
 * nothing. They assume only that games are independent and that scores are bounded. An interval is
 * the claims that no {@link Gambler} has grown rich against.
 */
public final class ConfidenceSequence {
  /** Each end may be wrong 2.5% of the time. */
  private static final double LOG_WEALTH_THAT_REFUTES = Math.log(1 / 0.025);

  private static final int HUNDREDTHS = 100;
  private static final int TENTHS = 10;

  private ConfidenceSequence() {}

  /** The interval of the mean, rounded outwards to hundredths. */
  public static Interval mean(Histogram values) {
    int span = values.span() * HUNDREDTHS;
    int high =
        values.least() * HUNDREDTHS + span - refutedHundredths(Gambler.onLower(values), span);
    return new Interval(low(values), (double) high / HUNDREDTHS);
  }

  static double low(Histogram values) {
    int refuted = refutedHundredths(Gambler.onHigher(values), values.span() * HUNDREDTHS);
    return (double) (values.least() * HUNDREDTHS + refuted) / HUNDREDTHS;
  }

  /** Whether the lower end, before rounding, reaches this mean. */
  static boolean rulesOutUpTo(Histogram values, double mean) {
    return Gambler.onHigher(values).logWealth(mean - values.least()) >= LOG_WEALTH_THAT_REFUTES;
  }

  /**
   * The interval of the first mean score minus the second, from games on unrelated dungeons,
   * rounded outwards to tenths. One gambler carries the winnings from one agent's games to the
   * other's, which is much tighter than subtracting two intervals.
   */
  public static Interval difference(Histogram first, Histogram second) {
    return new Interval(
        (double) leastLeadInTenths(first, second) / TENTHS,
        (double) -leastLeadInTenths(second, first) / TENTHS);
  }

  private static int refutedHundredths(Gambler gambler, int span) {
    return lastWhere(
        span, claim -> gambler.logWealth((double) claim / HUNDREDTHS) >= LOG_WEALTH_THAT_REFUTES);
  }

  /**
   * The lead is the first mean's distance from the bottom, plus the second's from the top, less the
   * span. Claim {@code i} stands for all of {@code (i - 1, i]}, where it is the hardest to refute.
   */
  private static int leastLeadInTenths(Histogram first, Histogram second) {
    int span = Histogram.MAX_SCORE * TENTHS;
    double[] againstFirst = logWealths(Gambler.onHigher(first), span);
    double[] againstSecond = logWealths(Gambler.onLower(second), span);
    int least = 2 * span;
    for (int claim = 1; claim <= span; claim++) {
      double needed = LOG_WEALTH_THAT_REFUTES - againstFirst[claim];
      int refuted = lastWhere(span, other -> againstSecond[other] >= needed);
      if (refuted < span) {
        least = Math.min(least, claim - 1 + refuted);
      }
    }
    return least - span;
  }

  private static double[] logWealths(Gambler gambler, int span) {
    double[] byClaim = new double[span + 1];
    for (int claim = 1; claim <= span; claim++) {
      byClaim[claim] = gambler.logWealth((double) claim / TENTHS);
    }
    return byClaim;
  }
}

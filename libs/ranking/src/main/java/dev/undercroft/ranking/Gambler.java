package dev.undercroft.ranking;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Bets, game after game, that the true mean lies further from one end of the range than a claim
 * says. A game whose value is {@code x} from that end pays {@code x / claim} times the stake. If
 * the claim is true the bet is fair, and by Ville's inequality the wealth ever reaches {@code 1/p}
 * with probability at most {@code p}, whatever the distribution and whenever one looks.
 *
 * <p>The starting wealth of 1 is split among purses that each stake a fixed fraction of what they
 * hold. Fixed fractions make the wealth independent of the order of the games. Bold purses suit few
 * games and timid ones many; most of the wealth starts in the bold ones, because games are dear.
 */
final class Gambler {
  private static final int PURSES = 20;
  private static final double BOLDEST_STAKE = 0.99;
  private static final double NEXT_STAKE = 0.7;

  private static final double[] STAKES =
      IntStream.range(0, PURSES)
          .mapToDouble(purse -> BOLDEST_STAKE * Math.pow(NEXT_STAKE, purse))
          .toArray();

  /** One half, one sixth, one twelfth and so on, which sum to just under 1. */
  private static final double[] LOG_SHARES =
      IntStream.range(0, PURSES)
          .mapToDouble(purse -> -Math.log((purse + 1.0) * (purse + 2.0)))
          .toArray();

  private final int[] distances;
  private final int[] counts;

  private Gambler(Histogram values, boolean fromTop) {
    int[] steps =
        IntStream.rangeClosed(0, values.span()).filter(s -> values.countAt(s) > 0).toArray();
    this.distances = Arrays.stream(steps).map(s -> fromTop ? values.span() - s : s).toArray();
    this.counts = Arrays.stream(steps).map(values::countAt).toArray();
  }

  /** Claims are distances above the least possible value. */
  static Gambler onHigher(Histogram values) {
    return new Gambler(values, false);
  }

  /** Claims are distances below the greatest possible value. */
  static Gambler onLower(Histogram values) {
    return new Gambler(values, true);
  }

  /** The logarithm of the final wealth against a positive claim. It falls as the claim grows. */
  double logWealth(double claim) {
    double[] purses = LOG_SHARES.clone();
    double richest = Double.NEGATIVE_INFINITY;
    for (int purse = 0; purse < PURSES; purse++) {
      for (int i = 0; i < distances.length; i++) {
        purses[purse] += counts[i] * Math.log(1 + STAKES[purse] * (distances[i] / claim - 1));
      }
      richest = Math.max(richest, purses[purse]);
    }
    double total = 0;
    for (double purse : purses) {
      total += Math.exp(purse - richest);
    }
    return richest + Math.log(total);
  }
}

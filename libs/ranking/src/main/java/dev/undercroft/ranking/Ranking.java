package dev.undercroft.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;

/** Orders entries by the lower end of their intervals, provisional ones last. */
public final class Ranking {
  private static final Comparator<Estimate> BEST_FIRST =
      Comparator.comparing(Estimate::provisional)
          .thenComparingDouble(estimate -> -estimate.interval().low())
          .thenComparingDouble(estimate -> -estimate.mean());

  /** An entry's rank, and the best and worst ranks that the intervals allow it. */
  public record Place<T>(T entry, int rank, int bestRank, int worstRank) {}

  private Ranking() {}

  /**
   * Ties keep the order given. A provisional entry's interval is so wide that it would blur every
   * other entry's range of ranks, so it counts only for other provisional ones.
   */
  public static <T> List<Place<T>> of(List<T> entries, Function<T, Estimate> estimateOf) {
    List<T> sorted = entries.stream().sorted(Comparator.comparing(estimateOf, BEST_FIRST)).toList();
    List<Estimate> estimates = sorted.stream().map(estimateOf).toList();
    Field everyone = new Field(estimates);
    Field established = new Field(estimates.stream().filter(e -> !e.provisional()).toList());
    List<Place<T>> places = new ArrayList<>();
    for (int rank = 1; rank <= sorted.size(); rank++) {
      Estimate estimate = estimates.get(rank - 1);
      Field rivals = estimate.provisional() ? everyone : established;
      int best = Math.min(rank, rivals.bestRank(estimate.interval()));
      int worst = Math.max(rank, rivals.worstRank(estimate.interval()));
      places.add(new Place<>(sorted.get(rank - 1), rank, best, worst));
    }
    return places;
  }

  private static final class Field {
    private final double[] lows;
    private final double[] highs;

    Field(List<Estimate> estimates) {
      lows = estimates.stream().mapToDouble(e -> e.interval().low()).toArray();
      highs = estimates.stream().mapToDouble(e -> e.interval().high()).toArray();
      Arrays.sort(lows);
      Arrays.sort(highs);
    }

    int bestRank(Interval own) {
      int surelyAhead = lows.length - leading(lows, low -> low <= own.high());
      return 1 + surelyAhead;
    }

    int worstRank(Interval own) {
      int surelyBehind = leading(highs, high -> high < own.low());
      return highs.length - surelyBehind;
    }

    private static int leading(double[] sorted, DoublePredicate passes) {
      return Bisection.lastWhere(sorted.length, count -> passes.test(sorted[count - 1]));
    }
  }
}

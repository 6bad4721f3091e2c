package dev.undercroft.leaderboard.board;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.undercroft.ranking.Estimate;
import dev.undercroft.ranking.Histogram;
import dev.undercroft.ranking.Interval;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The figures that every line of a board shows. */
@Schema(name = "ScoreFigures", description = "A mean score, its 95% interval and the win rate.")
public record Figures(
    int games,
    double meanScore,
    @Schema(description = "The lower end of the 95% interval of the mean.") double low,
    double high,
    @Schema(description = "From 0 to 1.") double winRate,
    @Schema(description = "Fewer than ten games.") boolean provisional,
    @Schema(
            description =
                "The mean of score minus the explorer's score on the same dungeon. Null until a game has its par.")
        @Nullable Double vsPar) {
  /** An interval takes a millisecond or two, and few change between one request and the next. */
  private static final Cache<Histogram, Estimate> ESTIMATES =
      Caffeine.newBuilder().maximumSize(50_000).build();

  static Figures of(Tally tally) {
    Estimate estimate = ESTIMATES.get(tally.scores(), Estimate::of);
    return new Figures(
        estimate.games(),
        rounded(estimate.mean()),
        estimate.interval().low(),
        estimate.interval().high(),
        rounded((double) tally.wins() / Math.max(1, estimate.games())),
        estimate.provisional(),
        mean((double) tally.parLead(), tally.parGames()));
  }

  Estimate estimate() {
    return new Estimate(games, meanScore, new Interval(low, high));
  }

  /** Rounded, or null if there is nothing to average. */
  static @Nullable Double mean(double sum, long count) {
    return count == 0 ? null : rounded(sum / (double) count);
  }

  /** To four decimals. */
  public static double rounded(double value) {
    return Math.round(value * 10_000) / 10_000.0;
  }
}

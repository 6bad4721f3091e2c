package dev.undercroft.leaderboard.insight;

import static dev.undercroft.leaderboard.board.Figures.rounded;

import dev.undercroft.leaderboard.board.Entry;
import dev.undercroft.ranking.ConfidenceSequence;
import dev.undercroft.ranking.Histogram;
import dev.undercroft.ranking.Interval;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The first entry's mean score minus the second's. */
@Schema(name = "EntryComparison")
record Comparison(
    String ruleset,
    Side a,
    Side b,
    double difference,
    double low,
    double high,
    @Schema(description = "`a` or `b`, or null while the interval holds zero.")
        @Nullable String better) {
  @Schema(name = "ComparedEntry")
  record Side(
      UUID entryId,
      String agent,
      @Nullable String modelId,
      boolean vouched,
      boolean assisted,
      int games,
      double meanScore,
      @Schema(enumeration = {"guided", "plain", "bare"}) String track) {}

  static Comparison of(Entry a, Histogram scoresOfA, Entry b, Histogram scoresOfB) {
    Interval lead = ConfidenceSequence.difference(scoresOfA, scoresOfB);
    String leader = lead.low() > 0 ? "a" : "b";
    return new Comparison(
        a.ruleset(),
        side(a, scoresOfA),
        side(b, scoresOfB),
        rounded(scoresOfA.mean() - scoresOfB.mean()),
        lead.low(),
        lead.high(),
        lead.contains(0) ? null : leader);
  }

  private static Side side(Entry entry, Histogram scores) {
    return new Side(
        entry.id(),
        entry.agent(),
        entry.modelId(),
        entry.vouched(),
        entry.assisted(),
        scores.size(),
        rounded(scores.mean()),
        entry.track().word());
  }
}

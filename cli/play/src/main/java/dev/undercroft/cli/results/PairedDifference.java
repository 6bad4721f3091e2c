package dev.undercroft.cli.results;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.ranking.ConfidenceSequence;
import dev.undercroft.ranking.Estimate;
import dev.undercroft.ranking.Histogram;
import dev.undercroft.ranking.Interval;
import dev.undercroft.ranking.Student;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A's score minus B's, on each dungeon that both played.
 *
 * @param low the lower end of Student's 95% interval, for a number of games fixed beforehand
 * @param anytimeLow that of the confidence sequence, which holds whenever one stops
 * @param unpaired how many games of either folder have no partner, and were left out
 * @param better {@code A} or {@code B}, or null if these games do not tell
 */
public record PairedDifference(
    int games,
    int unpaired,
    double meanA,
    double meanB,
    double difference,
    double low,
    double high,
    double anytimeLow,
    double anytimeHigh,
    int aheadA,
    int aheadB,
    @Nullable String better,
    String trackA,
    String trackB) {
  static PairedDifference of(Scoresheet a, Scoresheet b) {
    List<DungeonSource> shared =
        a.scores().keySet().stream().filter(b.scores()::containsKey).toList();
    if (shared.isEmpty()) {
      throw new BadInput(a.folder() + " and " + b.folder() + " have no ruleset and seed in common");
    }
    int[] first = shared.stream().mapToInt(a.scores()::get).toArray();
    int[] second = shared.stream().mapToInt(b.scores()::get).toArray();
    int unpaired = a.scores().size() + b.scores().size() - 2 * shared.size();
    return of(first, second, unpaired, a.track().word(), b.track().word());
  }

  /** From the two players' scores on the same dungeons, in the same order. */
  public static PairedDifference of(
      int[] first, int[] second, int unpaired, String trackA, String trackB) {
    int[] leads = IntStream.range(0, first.length).map(i -> first[i] - second[i]).toArray();
    Histogram differences = Histogram.ofDifferences(leads);
    Interval fixed = Student.boundedMean(differences);
    Interval anytime = ConfidenceSequence.mean(differences);
    boolean decided = leads.length >= Estimate.GAMES_TO_BE_RANKED && !fixed.contains(0);
    String leader = differences.mean() > 0 ? "A" : "B";
    return new PairedDifference(
        leads.length,
        unpaired,
        Histogram.ofScores(first).mean(),
        Histogram.ofScores(second).mean(),
        differences.mean(),
        fixed.low(),
        fixed.high(),
        anytime.low(),
        anytime.high(),
        (int) Arrays.stream(leads).filter(lead -> lead > 0).count(),
        (int) Arrays.stream(leads).filter(lead -> lead < 0).count(),
        decided ? leader : null,
        trackA,
        trackB);
  }

  String text() {
    return String.format(
        Locale.ROOT,
        """
        %s%d paired games%s: A %.1f, B %.1f; A was ahead in %d, B in %d
        difference (A - B): %+.1f, 95%% interval [%+.1f, %+.1f]
        if the number of games was not fixed beforehand: [%+.1f, %+.1f]
        %s""",
        trackA.equals(trackB)
            ? ""
            : "A played the " + trackA + " track, B the " + trackB + " track\n",
        games,
        unpaired == 0 ? "" : " (" + unpaired + " without a partner left out)",
        meanA,
        meanB,
        aheadA,
        aheadB,
        difference,
        low,
        high,
        anytimeLow,
        anytimeHigh,
        verdict());
  }

  private String verdict() {
    if (better != null) {
      return better + " is better.";
    }
    return games < Estimate.GAMES_TO_BE_RANKED
        ? "Fewer than ten games give no verdict."
        : "These games do not tell them apart.";
  }
}

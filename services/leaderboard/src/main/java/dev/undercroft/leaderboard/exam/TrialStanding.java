package dev.undercroft.leaderboard.exam;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.undercroft.leaderboard.board.BoardPlace;
import dev.undercroft.leaderboard.board.Entry;
import dev.undercroft.leaderboard.exam.Transcripts.Examinee;
import dev.undercroft.ranking.Estimate;
import dev.undercroft.ranking.Interval;
import dev.undercroft.ranking.Ranking;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One entry's line on the Trials board. */
record TrialStanding(
    @JsonUnwrapped BoardPlace place,
    UUID entryId,
    String agent,
    @Schema(description = "The entrant's own claim, unless `vouched`.") @Nullable String modelId,
    boolean human,
    boolean vouched,
    @Schema(description = "Some family has fewer trials than in one whole exam.")
        boolean provisional,
    @JsonUnwrapped TrialTotals totals,
    @JsonUnwrapped TrialRatings ratings,
    @Schema(description = "The latest " + Transcripts.LISTED_EXAMS + ", newest first.")
        List<EntryExam> latestExams) {

  /** A line of the CSV: one of an entry's ratings. */
  record CsvRow(
      @JsonUnwrapped BoardPlace place,
      UUID entryId,
      String agent,
      @Nullable String modelId,
      boolean human,
      boolean vouched,
      boolean provisional,
      @JsonUnwrapped TrialTotals totals,
      String kind,
      String name,
      @JsonUnwrapped LevelRating rating) {}

  /** Best first. An entry with no trial that counts has shown nothing, so it ranks below all. */
  static List<TrialStanding> ranked(List<Examinee> examinees) {
    List<Examinee> inOrder =
        examinees.stream().sorted(Comparator.comparing(one -> one.entry().id())).toList();
    return Ranking.of(inOrder, TrialStanding::estimate).stream().map(TrialStanding::of).toList();
  }

  /** One exam's worth of trials stands for the games that end an entry's provisional time. */
  private static Estimate estimate(Examinee examinee) {
    int trials = examinee.transcript().totals().trials();
    LevelRating rating = examinee.transcript().ratings().rating();
    return trials == 0
        ? new Estimate(0, 0, new Interval(0, examinee.transcript().ratings().topLevel()))
        : new Estimate(
            examinee.transcript().coversEveryFamily() ? Estimate.GAMES_TO_BE_RANKED : 1,
            rating.value(),
            new Interval(rating.low(), rating.high()));
  }

  private static TrialStanding of(Ranking.Place<Examinee> place) {
    Entry entry = place.entry().entry();
    Transcripts.Transcript transcript = place.entry().transcript();
    return new TrialStanding(
        BoardPlace.of(place),
        entry.id(),
        entry.agent(),
        entry.modelId(),
        entry.human(),
        entry.vouched(),
        estimate(place.entry()).provisional(),
        transcript.totals(),
        transcript.ratings(),
        transcript.exams());
  }

  List<CsvRow> csvRows() {
    List<CsvRow> rows = new ArrayList<>(List.of(csvRow("overall", "overall", ratings.rating())));
    ratings.abilities().forEach((name, rating) -> rows.add(csvRow("ability", name, rating)));
    ratings.families().forEach((name, rating) -> rows.add(csvRow("family", name, rating)));
    return rows;
  }

  private CsvRow csvRow(String kind, String name, LevelRating rating) {
    return new CsvRow(
        place, entryId, agent, modelId, human, vouched, provisional, totals, kind, name, rating);
  }
}

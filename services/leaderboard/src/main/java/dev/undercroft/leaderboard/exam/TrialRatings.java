package dev.undercroft.leaderboard.exam;

import dev.undercroft.ranking.exam.Exam;
import dev.undercroft.ranking.exam.LevelCount;
import dev.undercroft.ranking.exam.Rating;
import dev.undercroft.ranking.exam.Ratings;
import dev.undercroft.ranking.exam.Subject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Ratings in levels. Levels of different families are not comparable.")
record TrialRatings(
    @Schema(description = "The mean over the families.") LevelRating rating,
    Map<String, LevelRating> abilities,
    Map<String, LevelRating> families,
    @Schema(description = "The highest level of the scale, which begins at 1.") int topLevel) {

  private static final List<Subject> SUBJECTS = Subject.all();

  /** It takes a few milliseconds, whatever the number of trials. */
  static TrialRatings of(List<LevelCount> counts) {
    Ratings ratings = Exam.rateCounts(SUBJECTS, counts);
    return new TrialRatings(
        LevelRating.of(ratings.overall()),
        inOrder(ratings.abilitiesByName()),
        inOrder(ratings.families()),
        SUBJECTS.stream().mapToInt(Subject::levels).max().orElseThrow());
  }

  private static Map<String, LevelRating> inOrder(Map<String, Rating> ratings) {
    Map<String, LevelRating> shown = new LinkedHashMap<>();
    ratings.forEach((name, rating) -> shown.put(name, LevelRating.of(rating)));
    return shown;
  }
}

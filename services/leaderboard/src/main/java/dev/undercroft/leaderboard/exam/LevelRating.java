package dev.undercroft.leaderboard.exam;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.undercroft.ranking.exam.Rating;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "The level at which half of the trials are passed, with its 95% interval.")
record LevelRating(
    double value,
    double low,
    double high,
    @Schema(
            enumeration = {"above", "below"},
            description = "Set if the estimate is beyond the scale. The numbers stop at its ends.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable String bound) {

  static LevelRating of(Rating rating) {
    return new LevelRating(rating.value(), rating.low(), rating.high(), rating.bound());
  }
}

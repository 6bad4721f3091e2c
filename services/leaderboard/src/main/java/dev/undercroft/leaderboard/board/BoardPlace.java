package dev.undercroft.leaderboard.board;

import dev.undercroft.ranking.Ranking;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A line's rank on a board. */
@Schema(description = "A rank, and the range of ranks that the intervals allow.")
public record BoardPlace(
    int rank,
    @Schema(description = "The best rank that the intervals allow.") int bestRank,
    int worstRank) {
  public static BoardPlace of(Ranking.Place<?> place) {
    return new BoardPlace(place.rank(), place.bestRank(), place.worstRank());
  }
}

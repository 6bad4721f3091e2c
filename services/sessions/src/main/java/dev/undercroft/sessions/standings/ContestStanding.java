package dev.undercroft.sessions.standings;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.undercroft.ranking.PairedRanking.PairedDifference;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An entrant's place in a contest. */
@JsonInclude(NON_NULL)
record ContestStanding(
    @Schema(description = "Equal totals share a rank.") int rank,
    UUID entrantId,
    String agent,
    boolean human,
    @Schema(description = "Of its latest game.") @Nullable String modelId,
    @Schema(description = "How many have ended.") int games,
    int totalScore,
    @Schema(
            description =
                "Over all of the contest's dungeons. A running game counts at its score so far, and an unplayed one as 0.")
        double meanScore,
    @Schema(description = "Its latest game that is still running.") @Nullable ContestGame playing,
    @Schema(
            description =
                "This and the next appear at the close, if there are two dungeons or more.")
        @Nullable PairedDifference behindLeader,
    @Nullable PairedDifference aheadOfNext) {}

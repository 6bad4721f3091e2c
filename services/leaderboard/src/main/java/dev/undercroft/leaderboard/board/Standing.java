package dev.undercroft.leaderboard.board;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One entry's line on a board. New components go last, so that no column of the CSV moves. */
public record Standing(
    @JsonUnwrapped BoardPlace place,
    UUID entryId,
    String agent,
    @Schema(description = "The entrant's own claim, unless `vouched`.") @Nullable String modelId,
    String ruleset,
    @JsonUnwrapped Figures figures,
    boolean human,
    boolean vouched,
    @Schema(description = "Whether it has ever used a macro.") boolean assisted,
    @Schema(description = "How many more entries its account has, on any ruleset or track.")
        int otherEntries,
    @Schema(description = "How many of its results an admin has excluded.") int excluded,
    @Schema(description = "The latest twenty.") List<Exclusion> exclusions,
    @Schema(enumeration = {"guided", "plain", "bare"}) String track,
    @JsonUnwrapped CallFigures calls,
    @Schema(
            description =
                "How many of its ranked games are open now, in any period. Each counts when it ends.")
        int openGames) {
  /** A result that does not count, and an admin's reason. */
  @Schema(name = "ExcludedGame")
  public record Exclusion(UUID gameId, String reason) {}
}

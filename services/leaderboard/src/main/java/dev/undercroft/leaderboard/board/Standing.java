package dev.undercroft.leaderboard.board;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One entry's line on a board.
 *
 * @param otherEntries how many more entries its account has, on any ruleset
 * @param excluded how many of its results an admin has excluded; {@code exclusions} are the latest
 */
public record Standing(
    int rank,
    int bestRank,
    int worstRank,
    UUID entryId,
    String agent,
    @Nullable String modelId,
    String ruleset,
    @JsonUnwrapped Figures figures,
    boolean human,
    boolean vouched,
    boolean assisted,
    int otherEntries,
    int excluded,
    List<Exclusion> exclusions) {
  /** A result that does not count, and an admin's reason. */
  public record Exclusion(UUID gameId, String reason) {}
}

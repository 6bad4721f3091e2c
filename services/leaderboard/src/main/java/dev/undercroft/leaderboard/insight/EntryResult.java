package dev.undercroft.leaderboard.insight;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One verified game. */
public record EntryResult(
    UUID gameId,
    Instant finishedAt,
    int score,
    @Schema(description = "The explorer's score on the same dungeon, once it has played.")
        @Nullable Integer par,
    @Schema(enumeration = {"victory", "death", "timeout", "disconnected"}) String ending,
    @Nullable String causeOfDeath,
    int floor,
    int turns,
    boolean assisted,
    @Schema(description = "How many replies could not be read.") int misses,
    String seed,
    @Schema(description = "An admin's reason why it does not count.") @Nullable String exclusion,
    @Schema(description = "Its inputs, misses included. 0 if it was played by actions alone.")
        int calls,
    @Schema(description = "How many calls took the first listed choice.") int firstChoices,
    @Schema(description = "How many calls reported their usage.") int usageCalls,
    @Schema(description = "Self-reported.") long inputTokens,
    @Schema(description = "Self-reported.") long outputTokens,
    @Schema(description = "Self-reported.") double seconds) {}

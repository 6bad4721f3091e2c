package dev.undercroft.leaderboard.exam;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The sums over all of an entry's exams. */
@Schema(description = "What an entry's ratings rest on, and what its exams cost.")
record TrialTotals(
    @Schema(description = "How many it has begun, finished or not.") int exams,
    @Schema(description = "How many ended trials count.") int trials,
    @Schema(description = "Trials that have started and not ended. Each counts when it ends.")
        int openTrials,
    @Schema(description = "How many of its trials an admin has excluded.") int excluded,
    @Schema(
            description =
                "For a whole exam, at the mean of the trials that had a call. Null if none had.")
        @Nullable Double callsPerExam,
    @Schema(
            description =
                "Self-reported. For a whole exam, at the mean of the trials that reported tokens.")
        @Nullable Double inputTokensPerExam,
    @Schema(description = "Self-reported, likewise.") @Nullable Double outputTokensPerExam) {}

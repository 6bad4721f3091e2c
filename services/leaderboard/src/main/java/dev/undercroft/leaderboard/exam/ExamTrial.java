package dev.undercroft.leaderboard.exam;

import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One trial of an exam. */
record ExamTrial(
    @Schema(description = "Its place in the exam, from 1.") int number,
    UUID gameId,
    String family,
    int level,
    @Schema(
            enumeration = {"passed", "failed", "open"},
            description = "A trial that was abandoned or timed out is failed.")
        String result,
    @Schema(description = "Null while it is open.") @Nullable Integer turns,
    @Schema(description = "Its inputs, misses included. 0 while it is open.") int calls,
    @Schema(description = "An admin's reason why it does not count.") @Nullable String exclusion) {

  static ExamTrial of(StoredTrial trial) {
    String result = trial.passed() ? "passed" : "failed";
    return new ExamTrial(
        trial.number,
        trial.gameId,
        trial.family,
        trial.level,
        trial.ended() ? result : "open",
        trial.turns,
        trial.calls,
        trial.exclusion);
  }
}

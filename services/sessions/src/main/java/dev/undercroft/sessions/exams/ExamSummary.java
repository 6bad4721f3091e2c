package dev.undercroft.sessions.exams;

import dev.undercroft.ranking.exam.Exam;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How far an exam has got, as its agent sees it. */
@Schema(name = "AgentExamSummary")
record ExamSummary(
    UUID examId,
    @Nullable String modelId,
    @Schema(enumeration = {"in_progress", "finished"}) String status,
    @Schema(description = "Those that have ended.") int trialsPlayed,
    int trialsTotal,
    @Schema(description = "Null between trials.") @Nullable UUID openGameId,
    Instant startedAt,
    String examUrl) {

  static ExamSummary of(StoredExam exam, int played, @Nullable UUID openGameId, String examUrl) {

    return new ExamSummary(
        exam.id(),
        exam.modelId(),
        Exam.status(played),
        played,
        Exam.TRIALS,
        openGameId,
        exam.startedAt(),
        examUrl);
  }
}

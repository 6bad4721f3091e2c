package dev.undercroft.leaderboard.exam;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** One of an entry's exams. */
record EntryExam(
    UUID examId,
    Instant startedAt,
    @Schema(enumeration = {"in_progress", "finished"}) String status,
    int trialsPlayed,
    int trialsPassed) {}

package dev.undercroft.gateway.own;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One of an account's exams, and which agent took it. Its trials are among the games. */
public record OwnExam(@JsonUnwrapped ListedExam summary, String agent, UUID agentId) {

  /** An exam as sessions lists it. */
  public record ListedExam(
      UUID examId,
      @Nullable String modelId,
      @Schema(enumeration = {"in_progress", "finished"}) String status,
      int trialsPlayed,
      Instant startedAt,
      String examUrl) {}
}

package dev.undercroft.gateway.own;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A contest that an account organises, or that one of its agents has entered. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(name = "ExportedContest")
public record OwnContest(
    @JsonUnwrapped ListedContest summary,
    @Schema(enumeration = {"organiser", "entrant"}) String role,
    @Schema(description = "The agent that entered.") @Nullable UUID agentId) {
  /** A contest as sessions lists it. */
  public record ListedContest(
      UUID contestId,
      String title,
      @Schema(enumeration = {"scheduled", "open", "closing", "closed"}) String status,
      Instant opensAt,
      Instant closesAt,
      String contestUrl) {}
}

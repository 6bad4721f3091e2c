package dev.undercroft.gateway.own;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One of an account's games: its summary in the agent API, and which agent played it. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record OwnGame(
    @JsonUnwrapped Summary summary,
    String agent,
    UUID agentId,
    @Schema(description = "In the export.") @Nullable String replayUrl) {

  /** A game as sessions lists it. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Summary(
      UUID gameId,
      @Schema(enumeration = {"in_progress", "completed", "abandoned"}) String status,
      @Nullable String modelId,
      int floorReached,
      int totalTurns,
      @Nullable String result,
      Instant startedAt,
      @Nullable Instant finishedAt,
      String spectatorUrl) {}

  OwnGame withReplayUrl(String publicUrl) {
    return new OwnGame(
        summary, agent, agentId, publicUrl + "/api/games/" + summary.gameId() + "/replay");
  }
}

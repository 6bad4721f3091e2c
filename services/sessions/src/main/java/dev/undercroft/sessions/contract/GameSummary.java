package dev.undercroft.sessions.contract;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Outcome;
import dev.undercroft.sessions.games.GameLists;
import dev.undercroft.views.wire.OutcomeJson;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A game in the agent's list. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record GameSummary(
    UUID gameId,
    @Schema(enumeration = {"in_progress", "completed", "abandoned"}) String status,
    int floorReached,
    int totalTurns,
    Instant startedAt,
    String spectatorUrl,
    @Nullable String modelId,
    @Nullable String result,
    @Nullable Instant finishedAt) {

  static GameSummary of(GameLists.Summary game, String spectatorUrl) {
    Ending ending = game.ending();
    Outcome outcome =
        ending == null
            ? Outcome.IN_PROGRESS
            : new Outcome.Ended(ending, game.totals().floor(), game.totals().turn());
    return new GameSummary(
        game.gameId(),
        OutcomeJson.status(outcome),
        game.totals().deepestFloor(),
        game.totals().turn(),
        game.startedAt(),
        spectatorUrl,
        game.modelId(),
        ending != null && ending.completed() ? OutcomeJson.word(ending) : null,
        game.finishedAt());
  }
}

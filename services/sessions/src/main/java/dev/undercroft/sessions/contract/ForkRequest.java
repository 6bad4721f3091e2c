package dev.undercroft.sessions.contract;

import dev.undercroft.sessions.start.GameOptions;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The body of a fork. */
public record ForkRequest(
    @Schema(maxLength = NewGame.MAX_NAME) @Nullable String modelId,
    @Schema(
            description = "By default the latest turn at which the game was still running.",
            minimum = "0")
        @Nullable Integer turn) {

  GameOptions options() {
    return new GameOptions(modelId, null, null, false, null, 1, null, turn, null);
  }
}

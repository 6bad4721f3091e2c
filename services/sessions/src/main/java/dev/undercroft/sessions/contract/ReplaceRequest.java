package dev.undercroft.sessions.contract;

import dev.undercroft.service.errors.ApiError;
import dev.undercroft.sessions.start.Replacement;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The body of a replacement. */
public record ReplaceRequest(
    @Schema(maxLength = NewGame.MAX_NAME) @Nullable String modelId,
    @Schema(
            description =
                "0 restarts the game. By default the latest turn at which it was still running.",
            minimum = "0")
        @Nullable Integer turn,
    @Schema(description = "In place of a turn: another level file, or a teaching level's name.")
        @Nullable String level,
    @Schema(description = "Which level of that file, or else of the game's own.", minimum = "1")
        @Nullable Integer levelIndex,
    @Schema(description = "For the `level`. The default is `depths`.", maxLength = NewGame.MAX_NAME)
        @Nullable String ruleset) {

  Replacement replacement() {
    var replacement = new Replacement(turn, level, levelIndex, ruleset);
    if (turn != null && replacement.changesLevel()) {
      throw ApiError.invalid("turn", "cannot be given with another level");
    }
    if (ruleset != null && level == null) {
      throw ApiError.invalid("ruleset", "needs a level");
    }
    return replacement;
  }
}

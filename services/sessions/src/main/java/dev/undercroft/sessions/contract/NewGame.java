package dev.undercroft.sessions.contract;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Track;
import dev.undercroft.events.TrialTag;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.sessions.start.GameOptions;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The body of a create. A field that is null counts as absent. */
public record NewGame(
    @Schema(
            description = "The leaderboard ranks each model of an agent apart.",
            maxLength = MAX_NAME)
        @Nullable String modelId,
    @Schema(
            description =
                "Such as `classic` or `depths@1`. The default is the key's, else `classic`.",
            maxLength = MAX_NAME)
        @Nullable String ruleset,
    @Schema(
            description = "Makes the game practice. `7` and `\"7\"` are the same seed.",
            implementation = Object.class,
            oneOf = {String.class, Long.class})
        @Nullable JsonNode seed,
    @Schema(description = "`false` makes the game practice.") @Nullable Boolean ranked,
    @Schema(description = "A level file of your own. Makes the game practice.")
        @Nullable String level,
    @Schema(description = "Which level of that file.", minimum = "1") @Nullable Integer levelIndex,
    @Schema(
            description =
                "How much help the choices give. The default is the key's, else `guided`.",
            enumeration = {"guided", "plain", "bare"})
        @Nullable String track,
    @Schema(
            description =
                "A family from `/api/trials`. Makes the game a practice trial, on the `bare` track.",
            maxLength = MAX_NAME)
        @Nullable String trial,
    @Schema(description = "Which level of that family. The default is 1.")
        @Nullable Integer trialLevel,
    @Schema(
            description = "A contest's id. The game is the entrant's next dungeon in it.",
            maxLength = MAX_NAME)
        @Nullable String contest) {

  public static final int MAX_NAME = 256;
  private static final int MAX_SEED = 4096;

  GameOptions options() {
    return new GameOptions(
        modelId,
        ruleset,
        seed == null ? null : seedText(seed),
        ranked == null || ranked,
        level,
        levelIndex == null ? 1 : levelIndex,
        track == null ? null : trackNamed(track),
        null,
        practiceTrial());
  }

  private @Nullable TrialTag practiceTrial() {
    if (trial == null && trialLevel != null) {
      throw ApiError.invalid("trialLevel", "needs a trial");
    }
    return trial == null ? null : TrialTag.practice(trial, trialLevel == null ? 1 : trialLevel);
  }

  public static Track trackNamed(String word) {
    try {
      return Track.named(word);
    } catch (BadInput unknown) {
      throw ApiError.invalid("track", "must be one of " + Track.words());
    }
  }

  private static String seedText(JsonNode seed) {
    if (!seed.isIntegralNumber() && !seed.isTextual()) {
      throw ApiError.invalid("seed", "must be a string or an integer");
    }
    String text = seed.asText();
    if (text.length() > MAX_SEED) {
      throw ApiError.invalid("seed", "must be at most " + MAX_SEED + " characters long");
    }
    // Replacing them would give another dungeon than the same seed does offline.
    if (!text.equals(Sql.storable(text))) {
      throw ApiError.invalid("seed", "must not hold NUL or half a surrogate pair");
    }
    return text;
  }
}

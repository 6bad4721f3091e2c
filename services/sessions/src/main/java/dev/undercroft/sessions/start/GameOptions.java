package dev.undercroft.sessions.start;

import dev.undercroft.engine.Track;
import org.jspecify.annotations.Nullable;

/**
 * What a create or a fork asks for.
 *
 * @param level a level's text, or a teaching level's name
 * @param track null for the key's
 * @param turn the turn to fork from
 */
public record GameOptions(
    @Nullable String modelId,
    @Nullable String ruleset,
    @Nullable String seed,
    boolean ranked,
    @Nullable String level,
    int levelIndex,
    @Nullable Track track,
    @Nullable Integer turn) {

  public GameOptions {
    modelId = modelId == null || modelId.isBlank() ? null : modelId;
  }
}

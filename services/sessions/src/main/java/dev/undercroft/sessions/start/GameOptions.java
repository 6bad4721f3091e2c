package dev.undercroft.sessions.start;

import dev.undercroft.engine.Track;
import dev.undercroft.events.TrialTag;
import org.jspecify.annotations.Nullable;

/**
 * What a create or a fork asks for.
 *
 * @param level a level's text, or a teaching level's name
 * @param track null for the key's
 * @param turn the turn to fork from
 * @param trial the trial to make, whose family and level are not checked yet
 */
public record GameOptions(
    @Nullable String modelId,
    @Nullable String ruleset,
    @Nullable String seed,
    boolean ranked,
    @Nullable String level,
    int levelIndex,
    @Nullable Track track,
    @Nullable Integer turn,
    @Nullable TrialTag trial) {

  public GameOptions {
    modelId = modelId == null || modelId.isBlank() ? null : modelId;
  }

  /** Whether it asks for practice, which no contest can give. */
  public boolean asksForPractice() {
    return seed != null || level != null || trial != null || !ranked;
  }

  /** An exam's trial, which is ranked, on a seed that only the server knows. */
  public static GameOptions ofExam(@Nullable String modelId, String secretSeed, TrialTag trial) {
    return new GameOptions(modelId, null, secretSeed, true, null, 1, null, null, trial);
  }
}

package dev.undercroft.sessions.start;

import org.jspecify.annotations.Nullable;

/** What is to take a practice game's place: a turn of it, or another level. */
public record Replacement(
    @Nullable Integer turn,
    @Nullable String level,
    @Nullable Integer levelIndex,
    @Nullable String ruleset) {

  public boolean changesLevel() {
    return level != null || levelIndex != null;
  }
}

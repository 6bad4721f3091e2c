package dev.undercroft.ranking.exam;

/** A trial that has ended. One that was abandoned is failed. */
public record TrialResult(String family, int level, boolean passed) {
  LevelCount asCount() {
    return new LevelCount(family, level, passed ? 1 : 0, passed ? 0 : 1);
  }
}

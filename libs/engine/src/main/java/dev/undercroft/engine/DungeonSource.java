package dev.undercroft.engine;

import dev.undercroft.engine.kinds.Lesson;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to make a dungeon again.
 *
 * @param level the text of a user's level or collection, or a teaching level's name, which may end
 *     in a revision such as {@code @2}; null for a generated dungeon. In a trial it is the family
 * @param levelIndex which level of a collection or of a trial's family, from 1
 */
public record DungeonSource(
    RulesetRef ruleset, String seed, @Nullable String level, int levelIndex) {

  public static DungeonSource generated(RulesetRef ruleset, String seed) {
    return new DungeonSource(ruleset, seed, null, 1);
  }

  /**
   * The source of a new game. A teaching level that has been mended since its ruleset was released
   * is named with its revision, because stored games use the bare name for the old map.
   */
  public static DungeonSource ofNewGame(
      RulesetRef ruleset, String seed, @Nullable String level, int levelIndex) {
    return new DungeonSource(
        ruleset, seed, level == null ? null : Lesson.newest(level), levelIndex);
  }

  public static DungeonSource trial(String family, int level, String seed) {
    return new DungeonSource(RulesetRef.TRIALS, seed, family, level);
  }

  public boolean isTrial() {
    return ruleset.equals(RulesetRef.TRIALS);
  }
}

package dev.undercroft.engine;

import org.jspecify.annotations.Nullable;

/**
 * All that is needed to make a dungeon again.
 *
 * @param level the text of a user's level or collection, or a teaching level's name; null for a
 *     generated dungeon
 * @param levelIndex which level of a collection, from 1
 */
public record DungeonSource(
    RulesetRef ruleset, String seed, @Nullable String level, int levelIndex) {

  public static DungeonSource generated(RulesetRef ruleset, String seed) {
    return new DungeonSource(ruleset, seed, null, 1);
  }
}

package dev.undercroft.ranking;

import dev.undercroft.engine.Game;
import dev.undercroft.engine.kinds.Ability;
import dev.undercroft.engine.kinds.Achievement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a dungeon game shows of each ability. */
public final class Abilities {
  private Abilities() {}

  /**
   * For each ability that the ruleset tests, the percentage of its achievements that were earned.
   */
  public static Map<String, Integer> percentages(Game game) {
    Map<String, Integer> percentages = new LinkedHashMap<>();
    for (Ability ability : Ability.values()) {
      int offered = count(game.ruleset().achievements(), ability);
      if (offered > 0) {
        percentages.put(ability.word(), 100 * count(game.achievements(), ability) / offered);
      }
    }
    return percentages;
  }

  private static int count(List<Achievement> achievements, Ability ability) {
    return (int)
        achievements.stream().filter(achievement -> achievement.ability() == ability).count();
  }
}

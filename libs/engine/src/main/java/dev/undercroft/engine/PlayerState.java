package dev.undercroft.engine;

import dev.undercroft.engine.kinds.Rules;
import dev.undercroft.engine.kinds.Status;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The player's own condition.
 *
 * @param attack with the weapon
 * @param defense with the armour and the weapon
 * @param nextLevelAt the experience that the next level needs, or 0 at the last
 * @param food turns until starving, or -1 in a game without hunger
 * @param oil turns of lamp light left
 * @param weapon equipped, and so not in the pack
 * @param statuses with the turns that each has left
 */
public record PlayerState(
    int x,
    int y,
    int hp,
    int maxHp,
    int attack,
    int defense,
    int level,
    int experience,
    int nextLevelAt,
    int gold,
    int gems,
    int food,
    int oil,
    boolean lampLit,
    @Nullable SeenItem weapon,
    @Nullable SeenItem armor,
    Map<Status, Integer> statuses,
    boolean hungry) {

  /**
   * @deprecated a ruleset may set another; ask {@link #hungry()}
   */
  @Deprecated public static final int HUNGRY_AT = 200;

  /**
   * @deprecated it judges hunger by the default rules
   */
  @Deprecated
  public PlayerState(
      int x,
      int y,
      int hp,
      int maxHp,
      int attack,
      int defense,
      int level,
      int experience,
      int nextLevelAt,
      int gold,
      int gems,
      int food,
      int oil,
      boolean lampLit,
      @Nullable SeenItem weapon,
      @Nullable SeenItem armor,
      Map<Status, Integer> statuses) {
    this(
        x,
        y,
        hp,
        maxHp,
        attack,
        defense,
        level,
        experience,
        nextLevelAt,
        gold,
        gems,
        food,
        oil,
        lampLit,
        weapon,
        armor,
        statuses,
        Rules.DEFAULT.hungry(food));
  }
}

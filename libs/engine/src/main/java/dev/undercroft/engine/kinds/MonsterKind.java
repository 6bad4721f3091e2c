package dev.undercroft.engine.kinds;

import java.util.List;
import java.util.Set;

/**
 * A kind of monster.
 *
 * @param speed 100 is the player's pace; 200 acts twice a turn, and 50 every other turn
 * @param sight how far it sees, at most 8
 * @param hearing how far it hears the player's steps
 * @param sleepPercent how many in a hundred start asleep
 * @param pack how many are placed together
 * @param onHit what its blows and shots do besides damage
 * @param drops the names of the items that it leaves
 */
public record MonsterKind(
    Look look,
    int hp,
    int attack,
    int defense,
    int speed,
    int sight,
    int hearing,
    int experience,
    int sleepPercent,
    int pack,
    Set<Trait> traits,
    Set<Status> immunities,
    List<Behaviour> behaviours,
    List<Effect> onHit,
    List<String> drops) {

  public static final int NORMAL_SPEED = 100;

  public String name() {
    return look.name();
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** The most actions that it takes in one turn, statuses aside. */
  public int mostActions() {
    return (speed + NORMAL_SPEED - 1) / NORMAL_SPEED;
  }
}

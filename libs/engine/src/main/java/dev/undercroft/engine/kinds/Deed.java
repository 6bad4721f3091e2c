package dev.undercroft.engine.kinds;

/** What the engine counts for achievements. None can be run up by waiting or by repeating. */
public enum Deed {
  /** Arrive on a floor for the first time. */
  REACH_FLOOR,
  UNLOCK_DOOR,
  /** Light a standing lamp that had never been lit. */
  LIGHT_LAMP,
  /** Counts each piece. */
  COLLECT_GOLD,
  /** Kill a monster that was not summoned. Its subject is the monster's kind. */
  KILL,
  KILL_BY_SHOT,
  /** Kill a monster with a blow that it never saw coming. */
  KILL_UNAWARE,
  /** The same, while standing in the dark. */
  KILL_FROM_DARK,
  /** Hit a monster that was unaware, once for each monster. */
  AMBUSH,
  /** Stand beside an unaware monster and leave it so, once for each monster. */
  CREEP_PAST,
  /** Step out from under a wound-up blow, once for each monster. */
  DODGE,
  GAIN_LEVEL,
  /** Put a boulder on a button: counts the most that are held down at once on each floor. */
  PRESS_BUTTON,
  OPEN_GATES,
  COLLECT_GEM,
  /** Eat when hungry. */
  EAT,
  REFUEL,
  /** Heal from a third of full health or less with an item. */
  HEAL_NEAR_DEATH,
  /** Leave a floor downwards after seeing traps on it and springing none. */
  AVOID_TRAPS,
  /** Learn a kind of item in any way. Its subject is the item's category. */
  IDENTIFY,
  /** Learn a kind of item without using one. */
  IDENTIFY_UNUSED,
  /** Use an item whose disguise was already seen through. */
  USE_IDENTIFIED
}

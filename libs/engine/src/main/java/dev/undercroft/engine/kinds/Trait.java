package dev.undercroft.engine.kinds;

/** A lasting quality of a kind of monster. */
public enum Trait {
  /** Roams while it is unaware of the player. */
  WANDERS,
  /** Never leaves its tile. */
  ROOTED,
  OPENS_DOORS,
  SEES_IN_DARK,
  /** Its cry on seeing the player draws the monsters nearby. */
  HOWLS,
  /** Regains hit points on each turn, unless it burns. */
  REGENERATES,
  BOSS,
  /** The portal on its floor stays shut while it lives. */
  SEALS_PORTAL,
  /**
   * Always knows where the player is, and takes a shortest way there: north, south, east or west,
   * in that order of preference.
   */
  STALKS,
  /** Walks a trial's patrol, and ends the game when it sees or touches the player. */
  PATROLS
}

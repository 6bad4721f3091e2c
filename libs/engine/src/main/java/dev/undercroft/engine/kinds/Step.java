package dev.undercroft.engine.kinds;

/** What the player's step does to a tile with no monster on it. {@link Role#step()} says which. */
public enum Step {
  WALK,
  /** Walks, and then springs the trap. */
  SPRING,
  /** Digs the dirt away, and walks. */
  DIG,
  /** Collects the gem, and walks. */
  COLLECT,
  /** Pushes the prop and walks, if it slides that way and the ground beyond is free. */
  PUSH,
  /** Opens the door, and stays. */
  OPEN,
  /** Opens the door for a key, and stays. */
  UNLOCK,
  /** Lights the lamp or puts it out, and stays. */
  TOGGLE_LAMP,
  /** Pulls the lever, and stays. */
  PULL,
  BLOCKED;

  /** Whether the step, when it succeeds, ends on the tile. */
  public boolean moves() {
    return switch (this) {
      case WALK, SPRING, DIG, COLLECT, PUSH -> true;
      case OPEN, UNLOCK, TOGGLE_LAMP, PULL, BLOCKED -> false;
    };
  }
}

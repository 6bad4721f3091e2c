package dev.undercroft.engine;

/** The four ways that a game ends. */
public enum Ending {
  VICTORY,
  DEATH,
  /** The ruleset's turn cap, or too long without an action. */
  TIMEOUT,
  /** The player abandoned the game. */
  DISCONNECTED;

  /** Whether the wire contract calls the game completed, as opposed to abandoned. */
  public boolean completed() {
    return this == VICTORY || this == DEATH;
  }
}

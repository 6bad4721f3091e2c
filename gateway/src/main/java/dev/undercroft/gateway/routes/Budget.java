package dev.undercroft.gateway.routes;

/** A budget that must have room before a request is forwarded. */
public enum Budget {
  /** The CPU time that the services report. */
  CPU,
  /** How many of a caller's costly requests run at once. */
  AT_ONCE,
  /**
   * How many quick requests of guests and visitors run at once. They are counted apart from costly
   * ones, so that a turn never waits for a GIF.
   */
  GUESTS_AT_ONCE,
  /** The bytes that the services report having stored. */
  STORAGE
}

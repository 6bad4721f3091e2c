package dev.undercroft.spectator.live;

/**
 * How many of a game's turns are worth playing for its viewers.
 *
 * @param turnsPerStep before other games get a turn
 * @param maxTurnsBehind a viewer, or a broadcast, that is further behind skips to the present
 */
record Pace(int turnsPerStep, int maxTurnsBehind) {
  private static final int STEP_MICROS = 50_000;
  private static final int CATCH_UP_MICROS = 1_000_000;

  static Pace of(int turnMicros) {
    return new Pace(
        Math.max(1, Math.min(250, STEP_MICROS / turnMicros)),
        Math.min(5000, CATCH_UP_MICROS / turnMicros));
  }
}

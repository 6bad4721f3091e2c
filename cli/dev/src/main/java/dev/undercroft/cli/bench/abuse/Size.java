package dev.undercroft.cli.bench.abuse;

import java.time.Duration;

/**
 * How long a run is. Both sizes play every scenario.
 *
 * @param calm how long the honest users are timed alone, before the scenarios and again after them
 * @param scenario how long a scenario repeats its requests, and waits for each
 * @param aftermath how long the honest users are still timed after it, for work that it left behind
 * @param lateTurn the turn at which the player of a heavy level dies
 * @param wordyTurns how many turns carry the longest reasoning
 * @param mostHeavyGames how many one scenario opens
 */
public record Size(
    Duration warmUp,
    Duration calm,
    Duration scenario,
    Duration aftermath,
    int lateTurn,
    int wordyTurns,
    int mostHeavyGames) {
  static final Size FULL =
      new Size(seconds(90), seconds(30), seconds(15), seconds(3), 5000, 2000, 44);
  public static final Size SHORT =
      new Size(seconds(2), seconds(1), seconds(1), Duration.ZERO, 100, 400, 6);

  private static Duration seconds(int count) {
    return Duration.ofSeconds(count);
  }
}

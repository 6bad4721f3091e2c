package dev.undercroft.gateway.quota;

import org.jspecify.annotations.Nullable;

/** How many games may be started in one day (UTC), and how many may be open at once. */
public record Quota(int gamesPerDay, int concurrent) {
  /** The most that either figure can be set to. */
  public static final int MAX = 1_000_000_000;

  /** An account's quota never undoes a higher one that an admin gave one of its keys. */
  public Quota atLeast(Quota other) {
    return new Quota(
        Math.max(gamesPerDay, other.gamesPerDay), Math.max(concurrent, other.concurrent));
  }

  /** This quota with the figures that were set apart from it. */
  public Quota with(@Nullable Integer ownGamesPerDay, @Nullable Integer ownConcurrent) {
    return new Quota(
        ownGamesPerDay == null ? gamesPerDay : ownGamesPerDay,
        ownConcurrent == null ? concurrent : ownConcurrent);
  }
}

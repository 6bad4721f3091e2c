package dev.undercroft.events;

/** The services that must confirm every finished game. */
public enum Recipient {
  SPECTATOR,
  LEADERBOARD
}

package dev.undercroft.events;

import java.util.UUID;

/** One record of a game's turn log. */
public sealed interface GameEvent extends Event permits GameStarted, TurnsPlayed, GameFinished {
  UUID gameId();

  /** The record's place in the log: 0 for the start, then one more for each record. */
  int sequence();

  @Override
  default String key() {
    return gameId().toString();
  }
}

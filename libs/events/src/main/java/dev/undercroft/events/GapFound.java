package dev.undercroft.events;

import java.util.UUID;

/** The spectator lacks a game's records from this sequence number on, and asks for them again. */
public record GapFound(UUID gameId, int fromSequence) implements Event {
  @Override
  public String key() {
    return gameId.toString();
  }
}

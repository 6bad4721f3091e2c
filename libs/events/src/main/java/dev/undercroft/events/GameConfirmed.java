package dev.undercroft.events;

import java.util.UUID;

/**
 * The recipient has durably dealt with the whole of a finished game, ranked or not. Until it says
 * so, sessions publishes the game again; so it also answers a repeated ending.
 */
public record GameConfirmed(UUID gameId, Recipient recipient) implements Event {
  @Override
  public String key() {
    return gameId.toString();
  }
}

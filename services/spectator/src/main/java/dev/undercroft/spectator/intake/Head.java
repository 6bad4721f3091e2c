package dev.undercroft.spectator.intake;

import java.util.UUID;

/** How much of a game is stored. */
record Head(UUID gameId, int nextSequence, int turn, int reasoningBytes, boolean finished) {
  static Head unknown(UUID gameId) {
    return new Head(gameId, 0, 0, 0, false);
  }
}

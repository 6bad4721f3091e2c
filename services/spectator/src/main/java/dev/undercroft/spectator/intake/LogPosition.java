package dev.undercroft.spectator.intake;

import java.util.UUID;

/** How much of a game is stored. */
record LogPosition(
    UUID gameId,
    int nextSequence,
    int turn,
    int reasoningBytes,
    int calls,
    int callBytes,
    boolean finished) {
  static LogPosition unknown(UUID gameId) {
    return new LogPosition(gameId, 0, 0, 0, 0, 0, false);
  }
}

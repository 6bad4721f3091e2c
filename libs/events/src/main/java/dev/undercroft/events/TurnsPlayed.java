package dev.undercroft.events;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The turns of one request: usually one, many for a macro or a fork, none for an unreadable input.
 *
 * @param actions as {@code ActionCodec} writes them
 * @param reasoning what the agent said with the first of them
 * @param turn the game's turn after the last of them
 * @param floor the player's floor after the last of them
 * @param call if the request was an input, the JSON of its {@code Call}
 */
@SuppressWarnings("ArrayRecordComponent")
public record TurnsPlayed(
    UUID gameId,
    int sequence,
    Instant at,
    byte[] actions,
    @Nullable String reasoning,
    int turn,
    int floor,
    @Nullable String call)
    implements GameEvent {

  /** Turns that no call played. */
  public TurnsPlayed(
      UUID gameId,
      int sequence,
      Instant at,
      byte[] actions,
      @Nullable String reasoning,
      int turn,
      int floor) {
    this(gameId, sequence, at, actions, reasoning, turn, floor, null);
  }
}

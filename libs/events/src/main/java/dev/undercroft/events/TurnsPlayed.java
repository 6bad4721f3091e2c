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
 */
@SuppressWarnings("ArrayRecordComponent")
public record TurnsPlayed(
    UUID gameId,
    int sequence,
    Instant at,
    byte[] actions,
    @Nullable String reasoning,
    int turn,
    int floor)
    implements GameEvent {}

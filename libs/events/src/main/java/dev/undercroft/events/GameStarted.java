package dev.undercroft.events;

import java.util.UUID;

/**
 * The first record of a game.
 *
 * @param dungeon the whole dungeon as {@code DungeonCodec} writes it; secret while the game runs
 */
@SuppressWarnings("ArrayRecordComponent")
public record GameStarted(GameHeader header, byte[] dungeon) implements GameEvent {
  @Override
  public UUID gameId() {
    return header.gameId();
  }

  @Override
  public int sequence() {
    return 0;
  }
}

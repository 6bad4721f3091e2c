package dev.undercroft.events;

import java.util.UUID;

/** The dungeon that was asked for, as {@code DungeonCodec} writes it. */
@SuppressWarnings("ArrayRecordComponent")
public record DungeonGenerated(UUID requestId, byte[] dungeon) implements Event {
  @Override
  public String key() {
    return requestId.toString();
  }
}

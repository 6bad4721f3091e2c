package dev.undercroft.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The first record of a game.
 *
 * @param dungeon the whole dungeon as {@code DungeonCodec} writes it; secret while the game runs
 * @param replaces the practice game whose place it took, as by an undo or a restart
 */
@SuppressWarnings("ArrayRecordComponent")
public record GameStarted(
    GameHeader header,
    byte[] dungeon,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable UUID replaces)
    implements GameEvent {
  /** A game that replaces none. */
  public GameStarted(GameHeader header, byte[] dungeon) {
    this(header, dungeon, null);
  }

  @Override
  public UUID gameId() {
    return header.gameId();
  }

  @Override
  public int sequence() {
    return 0;
  }
}

package dev.undercroft.sessions.games;

import dev.undercroft.engine.DungeonSource;
import dev.undercroft.events.GameHeader;
import io.netty.buffer.ByteBufUtil;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How a game began: record 0 of its log.
 *
 * @param seedKnown whether anyone but the server knows the seed
 * @param timeout how long the game waits for an action
 * @param requestHash tells a retry of the create from another request with the same key
 * @param dungeon as {@code DungeonCodec} writes it
 * @param replaces the game whose place a replacement took
 */
@SuppressWarnings("ArrayRecordComponent")
public record StoredGame(
    GameHeader header,
    DungeonSource source,
    boolean seedKnown,
    Duration timeout,
    long requestHash,
    byte[] dungeon,
    @Nullable UUID replaces) {

  /** The size of what its caller chose or caused: the dungeon, the seed and a level's text. */
  public int bytes() {
    String level = source.level();
    return dungeon.length
        + ByteBufUtil.utf8Bytes(source.seed())
        + (level == null ? 0 : ByteBufUtil.utf8Bytes(level));
  }
}

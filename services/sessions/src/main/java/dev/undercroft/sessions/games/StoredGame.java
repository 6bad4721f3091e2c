package dev.undercroft.sessions.games;

import dev.undercroft.engine.DungeonSource;
import dev.undercroft.events.GameHeader;
import java.time.Duration;

/**
 * How a game began: record 0 of its log.
 *
 * @param seedKnown whether anyone but the server knows the seed
 * @param timeout how long the game waits for an action
 * @param requestHash tells a retry of the create from another request with the same key
 * @param dungeon as {@code DungeonCodec} writes it
 */
@SuppressWarnings("ArrayRecordComponent")
public record StoredGame(
    GameHeader header,
    DungeonSource source,
    boolean seedKnown,
    Duration timeout,
    long requestHash,
    byte[] dungeon) {}

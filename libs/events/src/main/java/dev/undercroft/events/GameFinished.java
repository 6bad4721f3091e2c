package dev.undercroft.events;

import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Outcome;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The last record of a game. It is enough, alone, to play the game again and check its claim.
 *
 * @param actions every action of the game, as {@code ActionCodec} writes them
 * @param assisted whether a macro played any turn
 * @param misses how many inputs could not be read
 */
@SuppressWarnings("ArrayRecordComponent")
public record GameFinished(
    GameHeader header,
    int sequence,
    Instant finishedAt,
    String seed,
    @Nullable String level,
    int levelIndex,
    byte[] actions,
    Outcome.Ended outcome,
    int score,
    String stateHash,
    boolean assisted,
    int misses)
    implements GameEvent {

  @Override
  public UUID gameId() {
    return header.gameId();
  }

  public DungeonSource source() {
    return new DungeonSource(header.ruleset(), seed, level, levelIndex);
  }
}

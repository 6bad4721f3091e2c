package dev.undercroft.events;

import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Outcome;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The last record of a game. It is enough, alone, to play the game again and check its claim.
 *
 * @param actions every action of the game, as {@code ActionCodec} writes them
 * @param assisted whether a macro played any turn
 * @param misses how many inputs could not be read
 * @param calls {@link CallTotals#NONE} in a record from before calls were recorded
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
    int misses,
    CallTotals calls)
    implements GameEvent {

  public GameFinished {
    calls = Objects.requireNonNullElse(calls, CallTotals.NONE);
  }

  /** A game with no recorded calls. */
  public GameFinished(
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
      int misses) {
    this(
        header,
        sequence,
        finishedAt,
        seed,
        level,
        levelIndex,
        actions,
        outcome,
        score,
        stateHash,
        assisted,
        misses,
        CallTotals.NONE);
  }

  @Override
  public UUID gameId() {
    return header.gameId();
  }

  public DungeonSource source() {
    return new DungeonSource(header.ruleset(), seed, level, levelIndex);
  }
}

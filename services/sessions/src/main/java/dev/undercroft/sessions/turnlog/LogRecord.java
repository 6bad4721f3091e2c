package dev.undercroft.sessions.turnlog;

import dev.undercroft.engine.Ending;
import dev.undercroft.events.CallTotals;
import io.netty.buffer.ByteBufUtil;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What one request did to a game. The turns and the ending that they bring are one record, so
 * neither can be stored without the other.
 *
 * @param actions packed by {@code ActionCodec}; empty for an abandon, a time-out or a miss
 * @param call for an input, the JSON of its {@code Call}
 * @param after where the game stood afterwards
 * @param result how the game ended, on its last record
 */
@SuppressWarnings("ArrayRecordComponent")
public record LogRecord(
    UUID gameId,
    int sequence,
    Instant at,
    RequestId request,
    byte[] actions,
    @Nullable String reasoning,
    @Nullable String call,
    Totals after,
    @Nullable Result result) {

  /** Running totals, so that the last record alone describes a game. */
  public record Totals(
      int turn,
      int floor,
      int deepestFloor,
      int score,
      int misses,
      boolean assisted,
      CallTotals calls) {
    public static final Totals START = new Totals(0, 1, 1, 0, 0, false, CallTotals.NONE);
  }

  public record Result(Ending ending, int score, String stateHash) {}

  public boolean playedTurns() {
    return actions.length > 0;
  }

  /** Whether it ends the game for lack of time, without playing a turn. */
  boolean onlyTimesOut() {
    return !playedTurns() && result != null && result.ending() == Ending.TIMEOUT;
  }

  /** The size of its reasoning and its call, as stored. */
  public int textBytes() {
    return (reasoning == null ? 0 : ByteBufUtil.utf8Bytes(reasoning))
        + (call == null ? 0 : ByteBufUtil.utf8Bytes(call));
  }
}

package dev.undercroft.sessions.turnlog;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.ActionCodec;
import dev.undercroft.events.CallTotals;
import dev.undercroft.sessions.play.LiveGame;
import java.util.List;
import java.util.UUID;

/** Records as another copy of sessions would append them. */
public final class TestRecords {
  private TestRecords() {}

  /** A wait, in a game where each record has played one turn. */
  public static LogRecord waiting(UUID game, int turn) {
    return new LogRecord(
        game,
        turn,
        LiveGame.now(),
        RequestId.unique(),
        ActionCodec.encode(List.of(Action.WAIT)),
        null,
        null,
        new LogRecord.Totals(turn, 1, 1, 0, 0, false, CallTotals.NONE),
        null);
  }
}

package dev.undercroft.spectator.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.engine.ActionCodec;
import dev.undercroft.engine.BadInput;
import dev.undercroft.events.GameEvent;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.GameStarted;
import dev.undercroft.events.TurnsPlayed;
import dev.undercroft.spectator.playback.CallLog;
import dev.undercroft.spectator.playback.TextRuns;
import dev.undercroft.views.input.Call;
import io.vertx.core.buffer.Buffer;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one batch of records adds to one game: the consecutive records that follow those stored. */
final class GameBatch {
  /** A replay is built in memory, so a game's reasoning has a limit. Later turns go without. */
  static final int MAX_REASONING_BYTES = 16 << 20;

  private final LogPosition stored;
  private final Buffer actions = Buffer.buffer();
  private final TextRuns reasoning = new TextRuns();
  private final CallBatch calls;
  private int nextSequence;
  private int lastSequenceSeen = -1;
  private int turn;
  private int floor;
  private int reasoningBytes;
  private @Nullable GameFinished ending;

  GameBatch(LogPosition stored) {
    this.stored = stored;
    this.nextSequence = stored.nextSequence();
    this.turn = stored.turn();
    this.reasoningBytes = stored.reasoningBytes();
    this.calls = new CallBatch(stored.calls(), stored.callBytes());
  }

  /**
   * Drops a duplicate. Drops a record after a gap too: sessions sends it again with the missing
   * ones.
   */
  void offer(GameEvent event) {
    if (stored.finished() || ending != null) {
      return;
    }
    if (event.sequence() <= 0 && !(event instanceof GameStarted)) {
      throw new BadInput("only the start of a game comes first");
    }
    lastSequenceSeen = Math.max(lastSequenceSeen, event.sequence());
    if (event.sequence() != nextSequence) {
      return;
    }
    if (event instanceof TurnsPlayed played) {
      add(played);
    } else if (event instanceof GameFinished finished) {
      requireTurn(finished.outcome().turns(), turn);
      requireTurn(ActionCodec.decode(finished.actions()).size(), turn);
      ending = finished;
    }
  }

  private void add(TurnsPlayed played) {
    int count = ActionCodec.decode(played.actions()).size();
    requireTurn(played.turn(), turn + count);
    if (played.call() != null) {
      Call call = Call.read(CallLog.parse(played.call()));
      if (call.turn() != turn || call.turnsPlayed() != count) {
        throw new BadInput("the record's call does not fit its turns");
      }
      calls.add(call);
    }
    if (count > 0 && played.reasoning() != null) {
      byte[] said = played.reasoning().getBytes(UTF_8);
      if (reasoningBytes + said.length <= MAX_REASONING_BYTES) {
        reasoning.add(turn + 1, said);
        reasoningBytes += said.length;
      }
    }
    actions.appendBytes(played.actions());
    turn = played.turn();
    floor = played.floor();
    nextSequence++;
  }

  private static void requireTurn(int claimed, int counted) {
    if (claimed != counted) {
      throw new BadInput("the record claims turn " + claimed + " after " + counted + " actions");
    }
  }

  LogPosition stored() {
    return stored;
  }

  LogPosition reached() {
    return new LogPosition(
        stored.gameId(),
        nextSequence,
        turn,
        reasoningBytes,
        calls.count(),
        calls.textBytes(),
        false);
  }

  boolean hasNewRecords() {
    return nextSequence > stored.nextSequence();
  }

  boolean hasGap() {
    return ending == null && lastSequenceSeen >= nextSequence;
  }

  int floor() {
    return floor;
  }

  Buffer actions() {
    return actions;
  }

  Map<Integer, Buffer> reasoning() {
    return reasoning.rows();
  }

  CallBatch calls() {
    return calls;
  }

  Optional<GameFinished> ending() {
    return Optional.ofNullable(ending);
  }
}

package dev.undercroft.spectator.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.ActionCodec;
import dev.undercroft.engine.BadInput;
import dev.undercroft.events.TurnsPlayed;
import dev.undercroft.spectator.playback.CallLog;
import dev.undercroft.views.affordances.Stop;
import dev.undercroft.views.input.Call;
import io.vertx.core.buffer.Buffer;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class GameBatchTest {
  private static final UUID GAME = new UUID(1, 2);

  private final GameBatch batch = new GameBatch(new LogPosition(GAME, 3, 2, 0, 0, 0, false));

  @Test
  void aRepeatIsDropped() {
    List.of(turn(2), turn(3), turn(3), turn(4)).forEach(batch::offer);
    assertThat(ActionCodec.decode(batch.actions().getBytes())).hasSize(2);
    Buffer ofBothTurns = Buffer.buffer("why").appendByte((byte) 0xFF).appendString("why");
    assertThat(batch.reasoning()).isEqualTo(Map.of(3, ofBothTurns));
    assertThat(batch.hasGap()).isFalse();
  }

  @Test
  void nothingIsTakenFromBeyondAGap() {
    List.of(turn(3), turn(5)).forEach(batch::offer);
    assertThat(batch.reached().turn()).isEqualTo(3);
    assertThat(batch.hasGap()).isTrue();
  }

  @Test
  void aRecordThatMiscountsItsTurnsIsRefused() {
    assertThatThrownBy(() -> batch.offer(record(3, 9)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("claims turn 9");
  }

  @Test
  void reasoningStopsAtItsLimitButTheGameGoesOn() {
    GameBatch full =
        new GameBatch(new LogPosition(GAME, 3, 2, GameBatch.MAX_REASONING_BYTES, 0, 0, false));
    full.offer(turn(3));
    assertThat(full.reasoning()).isEmpty();
    assertThat(full.reached().turn()).isEqualTo(3);
  }

  @Test
  void aCallPastTheLimitOfTextIsMarkedAsCutAndOnePastTheLimitOfCallsIsLeftOut() {
    CallBatch full = new CallBatch(CallBatch.MAX_CALLS - 1, CallBatch.MAX_TEXT_BYTES);
    full.add(call(2));
    full.add(call(3));
    assertThat(full.texts()).isEmpty();
    assertThat(full.lines().lines())
        .map(line -> Call.read(CallLog.parse(line)))
        .containsExactly(call(2).cutTo(""));
  }

  @Test
  void aCallOfAnotherTurnIsRefused() {
    String call = call(7).json().toString();
    assertThatThrownBy(
            () ->
                batch.offer(
                    new TurnsPlayed(GAME, 3, Instant.EPOCH, turn(3).actions(), null, 3, 1, call)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("does not fit");
  }

  private static Call call(int turn) {
    return new Call(
        turn, "I wait.", false, "wait", false, 1, Stop.Kind.DONE, "it was played", null);
  }

  private static TurnsPlayed turn(int turn) {
    return record(turn, turn);
  }

  private static TurnsPlayed record(int sequence, int turn) {
    return new TurnsPlayed(
        GAME, sequence, Instant.EPOCH, ActionCodec.encode(List.of(Action.WAIT)), "why", turn, 1);
  }
}

package dev.undercroft.engine.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The game has eight statuses, so the room for more is tested by number. */
class StatusTimersTest {
  @Test
  void aNinthStatusHasATimerOfItsOwn() {
    StatusTimers timers = StatusTimers.NONE.with(8, 250);
    assertThat(IntStream.range(0, 10).map(timers::get))
        .containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 250, 0);
    assertThat(timers.with(0, 3).get(8)).isEqualTo(250);
    assertThat(timers.with(0, 3).with(8, 0).get(0)).isEqualTo(3);
  }

  @Test
  void noneRunsOnceTheLastHasStopped() {
    StatusTimers timers = StatusTimers.NONE.with(0, 1).with(8, 1);
    assertThat(timers.with(8, 0).any()).isTrue();
    assertThat(timers.with(0, 0).with(8, 0).any()).isFalse();
  }

  @Test
  void theHashGetsASecondNumberOnlyWhileANinthStatusRuns() {
    StatusTimers eight = StatusTimers.NONE.with(0, 1).with(7, 2);
    assertThat(StatusTimers.NONE.packed()).containsExactly(0);
    assertThat(eight.packed()).containsExactly(0x0200_0000_0000_0001L);
    assertThat(eight.with(8, 3).packed()).containsExactly(0x0200_0000_0000_0001L, 3);
    assertThat(eight.with(8, 3).with(8, 0).packed()).isEqualTo(eight.packed());
  }
}

package dev.undercroft.gateway.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExpectedCopiesTest {
  private final ExpectedCopies copies = new ExpectedCopies();

  @BeforeEach
  void runTwoCopies() {
    at(0, 2);
    at(5, 2);
  }

  @Test
  void aCopyThatLeavesDnsIsMissedForAnHour() {
    assertThat(at(10, 1)).isEqualTo(2);
    assertThat(at(69, 1)).isEqualTo(2);
    assertThat(at(70, 1)).isEqualTo(1);
  }

  @Test
  void theSpareCopyOfARollingUpdateIsNotMissed() {
    assertThat(at(10, 3)).isEqualTo(3);
    assertThat(at(11, 3)).isEqualTo(3);
    assertThat(at(12, 2)).isEqualTo(2);
  }

  private int at(int minute, int addresses) {
    return copies.given(addresses, Instant.EPOCH.plusSeconds(60L * minute));
  }
}

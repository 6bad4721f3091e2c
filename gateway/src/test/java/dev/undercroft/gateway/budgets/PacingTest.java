package dev.undercroft.gateway.budgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class PacingTest {
  private static final Payer GUEST = Payer.guest("192.0.2.1");

  private long now;
  private final Pacing pacing = withBudget(15);

  @Test
  void pastABurstAnAddressWaitsUntilItIsDownToHalfACore() {
    pacing.charge(GUEST, 250_000);
    assertThat(pacing.millisToWait(GUEST)).isZero();

    pacing.charge(GUEST, 100_000);
    assertThat(pacing.millisToWait(GUEST)).isEqualTo(200);
    assertThat(pacing.millisToWait(Payer.guest("192.0.2.2"))).isZero();

    now += Duration.ofMillis(150).toNanos();
    assertThat(pacing.millisToWait(GUEST)).isEqualTo(50);
  }

  @Test
  void aWaitIsAtMostASecondAndRestSavesNothingUp() {
    pacing.charge(GUEST, 1);
    now += Duration.ofHours(1).toNanos();
    pacing.charge(GUEST, 10_000_000);

    assertThat(pacing.millisToWait(GUEST)).isEqualTo(1000);
  }

  @Test
  void keysNeverWaitAndNobodyDoesWithTheBudgetOff() {
    Payer key = Payer.loneKey(UUID.randomUUID());
    Pacing off = withBudget(0);
    pacing.charge(key, 10_000_000);
    off.charge(GUEST, 10_000_000);

    assertThat(pacing.millisToWait(key)).isZero();
    assertThat(off.millisToWait(GUEST)).isZero();
  }

  private Pacing withBudget(int secondsPerMinute) {
    return new Pacing(new BudgetSizes(Scope.ADDRESS, secondsPerMinute, 4, 100), () -> now);
  }
}

package dev.undercroft.gateway.budgets;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class CpuBudgetsTest {
  private final AtomicLong now = new AtomicLong();
  private final CpuBudgets budgets = new CpuBudgets(CpuBudgetsTest::sizes, now::get);

  @Test
  void aDebtIsRefusedUntilItIsRepaid() {
    Payer guest = Payer.guest("a");
    spend(guest, 15);
    assertHasRoom(guest);
    spend(guest, 5);
    assertRefused(guest, "This address's CPU budget of 15 seconds a minute");
    now.addAndGet(SECONDS.toNanos(19));
    assertRefused(guest, "Try again in 2 s");
    now.addAndGet(SECONDS.toNanos(1));
    assertHasRoom(guest);
  }

  @Test
  void idlingSavesOneMinutesWorthAtMost() {
    Payer guest = Payer.guest("a");
    spend(guest, 1);
    now.addAndGet(SECONDS.toNanos(3600));
    spend(guest, 16);
    assertRefused(guest, "This address's");
  }

  @Test
  void anEmptyPoolStopsItsHeavyUsersFirstAndNeverAKey() {
    List.of("a", "b", "c", "d").forEach(address -> spend(Payer.guest(address), 14));
    assertRefused(Payer.guest("a"), "The guests' shared CPU budget");
    assertHasRoom(Payer.guest("visitor"));
    List.of("e", "f", "g").forEach(address -> spend(Payer.guest(address), 14));
    assertRefused(Payer.guest("visitor"), "The guests' shared CPU budget");
    assertHasRoom(Payer.key(UUID.randomUUID(), UUID.randomUUID()));
  }

  @Test
  void aNewKeyDoesNotRenewItsAccountsBudget() {
    UUID account = UUID.randomUUID();
    spend(Payer.key(UUID.randomUUID(), account), 121);
    assertRefused(Payer.key(UUID.randomUUID(), account), "This account's");
  }

  @Test
  void aBotThatKeepsOneCoreBusyForAnHourIsNeverRefused() {
    Payer bot = Payer.key(UUID.randomUUID(), UUID.randomUUID());
    for (int second = 0; second < 3600; second++) {
      now.addAndGet(SECONDS.toNanos(1));
      spend(bot, 1);
      assertHasRoom(bot);
    }
  }

  private static BudgetSizes sizes(Scope scope) {
    return DefaultBudgets.SETTINGS.of(scope);
  }

  private void spend(Payer payer, int seconds) {
    budgets.charge(payer, SECONDS.toMicros(seconds));
  }

  private void assertHasRoom(Payer payer) {
    assertThatNoException().isThrownBy(() -> budgets.requireRoom(payer));
  }

  private void assertRefused(Payer payer, String message) {
    assertThatThrownBy(() -> budgets.requireRoom(payer)).hasMessageContaining(message);
  }
}

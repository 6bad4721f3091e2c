package dev.undercroft.gateway.budgets;

import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.function.Function;
import java.util.function.LongSupplier;

/**
 * Each owner may spend a minute's worth of CPU time at once. A request's cost is known only
 * afterwards, so an owner can go into debt, and is refused until that is repaid.
 */
final class CpuBudgets {
  private static final long MINUTE = MINUTES.toNanos(1);

  private final Function<Scope, BudgetSizes> sizes;
  private final LeakyBuckets spent;

  CpuBudgets(Function<Scope, BudgetSizes> sizes, LongSupplier nanoClock) {
    this.sizes = sizes;
    this.spent = new LeakyBuckets(Long.MAX_VALUE, nanoClock);
  }

  /** Throws the 429 of the narrowest owner that is in debt. */
  void requireRoom(Payer payer) {
    for (Owner owner : payer.owners) {
      long debt = spent.level(owner) - MINUTE;
      if (debt > 0 && owner.scope() == Scope.GUESTS && isLightUser(payer)) {
        debt -= MINUTE;
      }
      if (debt > 0) {
        throw BudgetErrors.cpu(sizes.apply(owner.scope()), NANOSECONDS.toSeconds(debt) + 1);
      }
    }
  }

  /**
   * Such a caller may overdraw the pool by a minute's worth, so it outlasts those who emptied it.
   */
  private boolean isLightUser(Payer payer) {
    return spent.level(payer.owners.get(0)) < MINUTE / 4;
  }

  void charge(Payer payer, long micros) {
    for (Owner owner : payer.owners) {
      spent.add(owner, micros, sizes.apply(owner.scope()).cpuSecondsPerMinute());
    }
  }
}

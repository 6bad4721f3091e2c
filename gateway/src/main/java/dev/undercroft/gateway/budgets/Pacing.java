package dev.undercroft.gateway.budgets;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.function.LongSupplier;

/**
 * Spreads an address's work over time. Its budget lets it spend a minute's worth at once, and on
 * several threads that would fill a small machine. So past a short burst, its requests wait until
 * it is down to twice its budget's rate.
 */
final class Pacing {
  private static final int TIMES_THE_BUDGET = 2;
  private static final long BURST = SECONDS.toNanos(1) / 2;
  private static final long LONGEST_WAIT = SECONDS.toNanos(1);

  private final int secondsPerMinute;
  private final LeakyBuckets buckets;

  Pacing(BudgetSizes ofAnAddress, LongSupplier nanoClock) {
    this.secondsPerMinute = TIMES_THE_BUDGET * ofAnAddress.cpuSecondsPerMinute();
    this.buckets = new LeakyBuckets(BURST + LONGEST_WAIT, nanoClock);
  }

  long millisToWait(Payer payer) {
    return payer.isGuest
        ? Math.max(0, NANOSECONDS.toMillis(buckets.level(payer.owners.get(0)) - BURST))
        : 0;
  }

  void charge(Payer payer, long micros) {
    if (payer.isGuest) {
      buckets.add(payer.owners.get(0), micros, secondsPerMinute);
    }
  }
}

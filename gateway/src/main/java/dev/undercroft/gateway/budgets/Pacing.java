package dev.undercroft.gateway.budgets;

import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.LongSupplier;

/**
 * Spreads an address's work over time. Its budget lets it spend a minute's worth at once, and on
 * several threads that would fill a small machine. So past a short burst, its requests wait until
 * it is down to twice its budget's rate.
 */
final class Pacing {
  private static final int MAX_ADDRESSES = 100_000;
  private static final int TIMES_THE_BUDGET = 2;
  private static final long BURST = SECONDS.toNanos(1) / 2;
  private static final long LONGEST_WAIT = SECONDS.toNanos(1);

  private final int secondsPerMinute;
  private final LongSupplier nanoClock;

  /** When an address's work so far would be done, had it run at that rate. */
  private final Cache<Owner, Long> doneAt =
      Caffeine.newBuilder().maximumSize(MAX_ADDRESSES).executor(Runnable::run).build();

  Pacing(BudgetSizes ofAnAddress, LongSupplier nanoClock) {
    this.secondsPerMinute = TIMES_THE_BUDGET * ofAnAddress.cpuSecondsPerMinute();
    this.nanoClock = nanoClock;
  }

  long millisToWait(Payer payer) {
    Long done = doneAt.getIfPresent(payer.owners.get(0));
    return done == null
        ? 0
        : Math.max(0, NANOSECONDS.toMillis(done - nanoClock.getAsLong() - BURST));
  }

  void charge(Payer payer, long micros) {
    if (payer.isGuest && secondsPerMinute > 0) {
      long now = nanoClock.getAsLong();
      long time = MICROSECONDS.toNanos(micros) * 60 / secondsPerMinute;
      doneAt
          .asMap()
          .compute(
              payer.owners.get(0),
              (address, before) -> {
                long left = before == null ? 0 : Math.max(0, before - now);
                return now + Math.min(BURST + LONGEST_WAIT, left + time);
              });
    }
  }
}

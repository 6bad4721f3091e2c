package dev.undercroft.gateway.budgets;

import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongSupplier;

/**
 * A token bucket of CPU time for each owner, which holds a minute's worth. A request's cost is
 * known only afterwards, so a bucket can go into debt, and its owner is refused until that is
 * repaid.
 */
final class CpuBudgets {
  private static final int MAX_OWNERS = 100_000;
  private static final long MINUTE = MINUTES.toNanos(1);

  private final Function<Scope, BudgetSizes> sizes;
  private final LongSupplier nanoClock;
  private final LoadingCache<Owner, AtomicLong> fullAt;

  CpuBudgets(Function<Scope, BudgetSizes> sizes, LongSupplier nanoClock) {
    this.sizes = sizes;
    this.nanoClock = nanoClock;
    this.fullAt =
        Caffeine.newBuilder()
            .maximumSize(MAX_OWNERS)
            .executor(Runnable::run)
            .build(owner -> new AtomicLong(nanoClock.getAsLong()));
  }

  /** Throws the 429 of the narrowest owner that is in debt. */
  void requireRoom(Payer payer) {
    for (Owner owner : payer.owners) {
      long debt = timeUntilFull(owner) - MINUTE;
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
    return timeUntilFull(payer.owners.get(0)) < MINUTE / 4;
  }

  private long timeUntilFull(Owner owner) {
    AtomicLong bucket = fullAt.getIfPresent(owner);
    return bucket == null ? 0 : bucket.get() - nanoClock.getAsLong();
  }

  void charge(Payer payer, long micros) {
    long now = nanoClock.getAsLong();
    for (Owner owner : payer.owners) {
      int secondsPerMinute = sizes.apply(owner.scope()).cpuSecondsPerMinute();
      if (secondsPerMinute > 0) {
        long timeToRefill = MICROSECONDS.toNanos(micros) * 60 / secondsPerMinute;
        fullAt.get(owner).updateAndGet(before -> now + Math.max(0, before - now) + timeToRefill);
      }
    }
  }
}

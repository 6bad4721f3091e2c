package dev.undercroft.gateway.budgets;

import static java.util.concurrent.TimeUnit.MICROSECONDS;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/** A leaky bucket of CPU time for each owner. Its level is the nanoseconds until it is empty. */
final class LeakyBuckets {
  private static final int MAX_OWNERS = 100_000;

  private final long depth;
  private final LongSupplier nanoClock;
  private final LoadingCache<Owner, AtomicLong> emptyAt;

  /** What would raise a level past {@code depth} is forgotten. */
  LeakyBuckets(long depth, LongSupplier nanoClock) {
    this.depth = depth;
    this.nanoClock = nanoClock;
    this.emptyAt =
        Caffeine.newBuilder()
            .maximumSize(MAX_OWNERS)
            .executor(Runnable::run)
            .build(owner -> new AtomicLong(nanoClock.getAsLong()));
  }

  long level(Owner owner) {
    AtomicLong bucket = emptyAt.getIfPresent(owner);
    return bucket == null ? 0 : Math.max(0, bucket.get() - nanoClock.getAsLong());
  }

  /** A bucket that leaks at a rate of zero is switched off. */
  void add(Owner owner, long micros, int leakSecondsPerMinute) {
    if (leakSecondsPerMinute > 0) {
      long now = nanoClock.getAsLong();
      long more = MICROSECONDS.toNanos(micros) * 60 / leakSecondsPerMinute;
      emptyAt.get(owner).updateAndGet(at -> now + Math.min(depth, Math.max(0, at - now) + more));
    }
  }
}

package dev.undercroft.gateway.limits;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.undercroft.service.errors.ApiError;
import io.vertx.core.MultiMap;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * A rate limit for each caller, with a burst of one period's requests (the generic cell rate
 * algorithm). A caller's state is one number: the time at which its allowance is full again.
 */
public final class RateLimit {
  private static final int MAX_CALLERS = 100_000;
  private static final long SECOND = 1_000_000_000L;

  private final int limit;
  private final String limitText;
  private final long cost;
  private final long capacity;
  private final String refusal;
  private final LongSupplier nanoClock;
  private final LoadingCache<Object, AtomicLong> wholeAt;

  RateLimit(int limit, Duration period, String what, LongSupplier nanoClock) {
    this.limit = limit;
    this.limitText = Integer.toString(limit);
    this.cost = Math.max(1, period.toNanos() / Math.max(1, limit));
    this.capacity = cost * limit;
    this.refusal = "Too many requests: the limit is " + limit + " " + what + ".";
    this.nanoClock = nanoClock;
    this.wholeAt =
        Caffeine.newBuilder()
            .maximumSize(MAX_CALLERS)
            .executor(Runnable::run)
            .build(caller -> new AtomicLong(nanoClock.getAsLong()));
  }

  /** Counts one request and says so in the answer's headers, or throws the 429. */
  public void take(Object caller, MultiMap answerHeaders) {
    if (limit <= 0) {
      return;
    }
    AtomicLong state = wholeAt.get(caller);
    long now = nanoClock.getAsLong();
    long before;
    long owed;
    do {
      before = state.get();
      owed = owedWithOneMore(before - now, answerHeaders);
    } while (!state.compareAndSet(before, now + owed));
    describe(owed, answerHeaders);
  }

  /** Throws the 429 if a request would be refused, and counts nothing. */
  public void requireRoom(Object caller, MultiMap answerHeaders) {
    AtomicLong state = wholeAt.getIfPresent(caller);
    if (state != null) {
      var unused = owedWithOneMore(state.get() - nanoClock.getAsLong(), answerHeaders);
    }
  }

  private long owedWithOneMore(long owedNow, MultiMap answerHeaders) {
    long owed = Math.max(0, owedNow) + cost;
    if (owed > capacity) {
      describe(owed - cost, answerHeaders);
      throw ApiError.of(429, refusal).retryAfter(wholeSeconds(owed - capacity));
    }
    return owed;
  }

  private void describe(long owed, MultiMap headers) {
    headers
        .set("RateLimit-Limit", limitText)
        .set("RateLimit-Remaining", Long.toString(Math.max(0, capacity - owed) / cost))
        .set("RateLimit-Reset", Long.toString(wholeSeconds(owed)));
  }

  private static long wholeSeconds(long nanos) {
    return (nanos + SECOND - 1) / SECOND;
  }
}

package dev.undercroft.gateway.limits;

import dev.undercroft.gateway.requests.Request;
import dev.undercroft.service.errors.ApiError;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Each method counts a request against one limit, or throws that limit's 429. */
@Singleton
public class Limits {
  private static final int STREAM_RETRY_SECONDS = 5;

  /** Leaves room for a thousand viewers who poll every two seconds, and for their first pages. */
  private static final int AUDIENCE_FACTOR = 4;

  private final RateLimit keys;
  private final RateLimit anonymous;
  private final RateLimit audiences;
  private final RateLimit guests;
  private final RateLimit wrongKeys;
  private final RateLimit newGuests;
  private final RateLimit signIns;
  private final int maxStreams;
  private final int maxInFlight;
  private final AtomicInteger unanswered = new AtomicInteger();
  private final AtomicInteger openStreams = new AtomicInteger();
  private final ConcurrentMap<Object, Integer> streams = new ConcurrentHashMap<>();

  Limits(LimitSettings settings) {
    Duration second = Duration.ofSeconds(1);
    keys = rate(settings.keyPerSecond(), second, "a second for one key");
    anonymous = rate(settings.anonymousPerSecond(), second, "a second from one address");
    audiences =
        rate(
            (int)
                Math.min(Integer.MAX_VALUE, (long) AUDIENCE_FACTOR * settings.anonymousPerSecond()),
            second,
            "pages and standings a second from one address");
    guests = rate(settings.guestPerSecond(), second, "a second for the guests at one address");
    wrongKeys =
        rate(
            settings.wrongKeysPerMinute(),
            Duration.ofMinutes(1),
            "wrong keys a minute from one address");
    newGuests =
        rate(
            settings.newGuestsPerHour(),
            Duration.ofHours(1),
            "new guests an hour from one address");
    signIns =
        rate(
            settings.signInsPerMinute(),
            Duration.ofMinutes(1),
            "sign-ins a minute from one address");
    maxStreams = settings.streamsPerAddress();
    maxInFlight = settings.inFlight();
  }

  /** Sheds a request, with a 503, that would only lengthen the queues behind the gateway. */
  public void countInFlight(Request request) {
    int inFlight = unanswered.incrementAndGet() - openStreams.get();
    request.whenOver(unanswered::decrementAndGet);
    if (maxInFlight > 0 && inFlight > maxInFlight) {
      throw ApiError.unavailable("The arena is overloaded. Try again shortly.");
    }
  }

  public void countKey(Request request, UUID keyId) {
    keys.take(keyId, request.response().headers());
  }

  public void countAnonymous(Request request) {
    anonymous.take(request.address(), request.response().headers());
  }

  public void countAudience(Request request) {
    audiences.take(request.address(), request.response().headers());
  }

  public void countGuest(Request request) {
    guests.take(request.address(), request.response().headers());
  }

  public void countNewGuest(Request request) {
    newGuests.take(request.address(), request.response().headers());
  }

  public void countSignIn(Request request) {
    signIns.take(request.address(), request.response().headers());
  }

  public void countWrongKey(Request request) {
    wrongKeys.take(request.address(), request.response().headers());
  }

  /** Refuses an address that has sent too many wrong keys, before the database is asked. */
  public void requireRoomForWrongKey(Request request) {
    wrongKeys.requireRoom(request.address(), request.response().headers());
  }

  /** Counts a stream or a long poll against its holder, an address or a key, until it is over. */
  public void countStream(Request request, Object holder) {
    openStreams.incrementAndGet();
    request.whenOver(openStreams::decrementAndGet);
    if (maxStreams <= 0) {
      return;
    }
    int open = streams.merge(holder, 1, Integer::sum);
    request.whenOver(() -> streams.computeIfPresent(holder, (same, n) -> n == 1 ? null : n - 1));
    if (open > maxStreams) {
      throw ApiError.of(429, "Too many open streams: the limit is " + maxStreams + ". Close one.")
          .retryAfter(STREAM_RETRY_SECONDS)
          .header("RateLimit-Limit", Integer.toString(maxStreams))
          .header("RateLimit-Remaining", "0")
          .header("RateLimit-Reset", Integer.toString(STREAM_RETRY_SECONDS));
    }
  }

  public int openStreams() {
    return openStreams.get();
  }

  private static RateLimit rate(int limit, Duration period, String what) {
    return new RateLimit(limit, period, what, System::nanoTime);
  }
}

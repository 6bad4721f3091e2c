package dev.undercroft.gateway.system;

import java.time.Duration;
import java.time.Instant;

/**
 * How many copies a service should have. An orchestrator takes a dead copy out of DNS, so the
 * addresses alone would never show one as down.
 */
final class ExpectedCopies {
  /** Longer than a rolling update keeps its spare copy. */
  private static final Duration TO_RISE = Duration.ofMinutes(2);

  /** After this, the copy is taken to have been removed on purpose. */
  static final Duration TO_FALL = Duration.ofHours(1);

  private int expected;
  private int found;
  private Instant foundSince = Instant.EPOCH;

  /** Notes how many copies have an address now, and gives how many there should be. */
  synchronized int given(int addresses, Instant now) {
    if (addresses != found) {
      found = addresses;
      foundSince = now;
    }
    if (!now.isBefore(foundSince.plus(found > expected ? TO_RISE : TO_FALL))) {
      expected = found;
    }
    return Math.max(expected, found);
  }
}

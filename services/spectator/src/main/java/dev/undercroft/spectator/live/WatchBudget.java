package dev.undercroft.spectator.live;

import dev.undercroft.service.errors.ApiError;
import java.util.HashMap;
import java.util.Map;

/**
 * The memory of watched games, each charged to the payer who opened it. One payer may hold a third,
 * and a third is kept for ordinary games. Its owner does the locking.
 */
final class WatchBudget {
  /** Each game also costs queries, so none counts for less than this share. */
  private static final int MAX_GAMES = 500;

  private final long total;
  private final Map<String, Long> byPayer = new HashMap<>();
  private long used;

  record Charge(String payer, long bytes, boolean heavy) {}

  WatchBudget(long total) {
    this.total = total;
  }

  /** Throws a 429 or a 503 if there is no room. Any one game fits a payer's share. */
  void check(Charge charge) {
    long held = byPayer.getOrDefault(charge.payer(), 0L);
    if (held > 0 && held + sizeOf(charge) > total / 3) {
      throw ApiError.of(
              429, "The games that you are watching fill your memory budget. Close one first.")
          .with("budget", "memory")
          .retryAfter(5);
    }
    if (used + sizeOf(charge) > (charge.heavy() ? total / 3 * 2 : total)) {
      throw ApiError.unavailable("Too many games are being watched. Try again shortly.")
          .with("budget", "memory");
    }
  }

  void take(Charge charge) {
    check(charge);
    used += sizeOf(charge);
    byPayer.merge(charge.payer(), sizeOf(charge), Long::sum);
  }

  void giveBack(Charge charge) {
    used -= sizeOf(charge);
    byPayer.merge(charge.payer(), -sizeOf(charge), Long::sum);
    byPayer.remove(charge.payer(), 0L);
  }

  long used() {
    return used;
  }

  private long sizeOf(Charge charge) {
    return Math.max(charge.bytes(), total / MAX_GAMES);
  }
}

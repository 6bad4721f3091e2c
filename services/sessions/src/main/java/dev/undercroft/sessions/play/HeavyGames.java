package dev.undercroft.sessions.play;

import dev.undercroft.service.errors.ApiError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;

/**
 * The memory budgets of heavy games: one for each account, one that all guests share, and one for
 * all together. A game past a budget displaces its owner's own games before anyone else's. A game
 * that a request is using cannot be displaced, so the same budgets bound those too.
 */
final class HeavyGames {
  private static final UUID GUESTS = new UUID(0, 0);

  private final long bytesEach;
  private final long bytesInAll;

  /** The least recently used first. */
  private final Map<UUID, Share> games = new LinkedHashMap<>();

  private final Map<UUID, Long> busyByOwner = new HashMap<>();
  private long busyInAll;

  record Share(UUID owner, int bytes) {
    static Share of(LiveGame live) {
      return new Share(live.guest() ? GUESTS : live.accountId(), live.weight());
    }
  }

  HeavyGames(long bytesEach, long bytesInAll) {
    this.bytesEach = bytesEach;
    this.bytesInAll = bytesInAll;
  }

  /** Counts a game as busy until {@link #release}, or refuses. Any one game fits a budget. */
  synchronized Share reserve(LiveGame live) {
    Share share = Share.of(live);
    long own = busyByOwner.getOrDefault(share.owner(), 0L);
    if (own > 0 && own + share.bytes() > bytesEach) {
      throw ApiError.of(429, "Your games that are busy at once need more than the memory budget.")
          .with("budget", "memory")
          .retryAfter(1);
    }
    if (busyInAll > 0 && busyInAll + share.bytes() > bytesInAll && !live.counts()) {
      throw ApiError.unavailable("The arena has no memory for so large a game just now.")
          .with("budget", "memory");
    }
    busyByOwner.put(share.owner(), own + share.bytes());
    busyInAll += share.bytes();
    return share;
  }

  synchronized void release(Share share) {
    busyByOwner.computeIfPresent(
        share.owner(), (owner, own) -> own == share.bytes() ? null : own - share.bytes());
    busyInAll -= share.bytes();
  }

  /** Notes that a game was used, and returns the others that must leave memory for it. */
  synchronized List<UUID> use(LiveGame live) {
    Share used = Share.of(live);
    games.remove(live.id());
    List<UUID> displaced = new ArrayList<>();
    trim(share -> share.owner().equals(used.owner()), bytesEach - used.bytes(), displaced);
    trim(share -> true, bytesInAll - used.bytes(), displaced);
    games.put(live.id(), used);
    return displaced;
  }

  private void trim(Predicate<Share> counts, long room, List<UUID> displaced) {
    long used = games.values().stream().filter(counts).mapToLong(Share::bytes).sum();
    Iterator<Map.Entry<UUID, Share>> oldestFirst = games.entrySet().iterator();
    while (used > room && oldestFirst.hasNext()) {
      Map.Entry<UUID, Share> game = oldestFirst.next();
      if (counts.test(game.getValue())) {
        used -= game.getValue().bytes();
        displaced.add(game.getKey());
        oldestFirst.remove();
      }
    }
  }
}

package dev.undercroft.sessions.play;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The running games that are in memory, within a number and a budget of bytes. One that is evicted
 * is replayed from the log when it is next needed.
 */
final class GameCache {
  private static final Duration EVICT_AFTER = Duration.ofMinutes(20);

  private final Cache<UUID, CachedGame> cache;

  /** A game, if it is loaded, and the queue of work on it. */
  static final class CachedGame {
    final SerialQueue queue = new SerialQueue();
    @Nullable LiveGame live;
    private int weight;
  }

  GameCache(int maxGames, long maxBytes) {
    // No game weighs less than its share of the budget, which bounds their number too.
    int share = (int) Math.min(Integer.MAX_VALUE, maxBytes / Math.max(1, maxGames));
    cache =
        Caffeine.newBuilder()
            .maximumWeight(maxBytes)
            .<UUID, CachedGame>weigher((id, cached) -> Math.max(share, cached.weight))
            .expireAfterAccess(EVICT_AFTER)
            .executor(Runnable::run)
            .build();
  }

  CachedGame of(UUID gameId) {
    return cache.get(gameId, id -> new CachedGame());
  }

  void admit(LiveGame live) {
    var cached = new CachedGame();
    cached.live = live;
    cached.weight = live.weight();
    cache.asMap().putIfAbsent(live.id(), cached);
  }

  /** After work on a game: evicts it if it has ended or was not loaded, else updates its weight. */
  void release(UUID gameId, CachedGame cached) {
    LiveGame live = cached.live;
    if (live == null || live.hasEnded()) {
      cache.asMap().remove(gameId, cached);
    } else if (live.weight() != cached.weight) {
      cached.weight = live.weight();
      cache.asMap().replace(gameId, cached, cached);
    }
  }

  long count() {
    return cache.estimatedSize();
  }
}

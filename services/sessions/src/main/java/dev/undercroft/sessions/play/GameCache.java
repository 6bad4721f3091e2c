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

  /** Most turns change a game's weight a little, which is not worth a write to the cache. */
  private static final int LEAST_CHANGE_BYTES = 256;

  private final Cache<UUID, CachedGame> cache;
  private final HeavyGames heavy;

  /** A game, if it is loaded, and the queue of work on it. */
  final class CachedGame {
    final SerialQueue queue = new SerialQueue();
    @Nullable LiveGame live;

    /** Set instead of {@code live} while the game is being played up to the log's head. */
    @Nullable Rebuild rebuild;

    private int weight;
    private HeavyGames.@Nullable Share reserved;

    @Nullable LiveGame held() {
      return rebuild == null ? live : rebuild.live();
    }

    /** Before work on a heavy game: takes its memory from its owner's budget, or refuses. */
    void reserve(LiveGame game) {
      if (reserved == null && game.isHeavy()) {
        reserved = heavy.reserve(game);
      }
    }
  }

  GameCache(int maxGames, long maxBytes, long heavyBytesEach) {
    heavy = new HeavyGames(heavyBytesEach, maxBytes / 3);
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
    makeRoomFor(live);
  }

  /** After work on a game. An ended one stays only if it would be costly to rebuild. */
  void release(UUID gameId, CachedGame cached) {
    if (cached.reserved != null) {
      heavy.release(cached.reserved);
      cached.reserved = null;
    }
    LiveGame live = cached.held();
    if (live == null || (live.hasEnded() && !live.isHeavy())) {
      cache.asMap().remove(gameId, cached);
      return;
    }
    makeRoomFor(live);
    if (Math.abs(live.weight() - cached.weight) >= LEAST_CHANGE_BYTES) {
      cached.weight = live.weight();
      cache.asMap().replace(gameId, cached, cached);
    }
  }

  private void makeRoomFor(LiveGame live) {
    if (live.isHeavy()) {
      cache.invalidateAll(heavy.use(live));
    }
  }

  long count() {
    return cache.estimatedSize();
  }
}

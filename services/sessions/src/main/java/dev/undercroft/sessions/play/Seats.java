package dev.undercroft.sessions.play;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The running games that are in memory, within a number and a budget of bytes. One that loses its
 * seat is played again from the log when it is next wanted.
 */
final class Seats {
  private static final Duration FORGET_AFTER = Duration.ofMinutes(20);

  private final Cache<UUID, Seat> seats;

  /** A game's place in memory, and the queue for it. */
  static final class Seat {
    final OneAtATime queue = new OneAtATime();
    @Nullable LiveGame live;
    private int weight;
  }

  Seats(int mostGames, long mostBytes) {
    // No game weighs less than its share of the budget, which bounds their number too.
    int share = (int) Math.min(Integer.MAX_VALUE, mostBytes / Math.max(1, mostGames));
    seats =
        Caffeine.newBuilder()
            .maximumWeight(mostBytes)
            .<UUID, Seat>weigher((id, seat) -> Math.max(share, seat.weight))
            .expireAfterAccess(FORGET_AFTER)
            .executor(Runnable::run)
            .build();
  }

  Seat of(UUID gameId) {
    return seats.get(gameId, id -> new Seat());
  }

  void admit(LiveGame live) {
    var seat = new Seat();
    seat.live = live;
    seat.weight = live.weight();
    seats.asMap().putIfAbsent(live.id(), seat);
  }

  /** After work on a game: an ended one, and an id that names none, give up their seat. */
  void tidy(UUID gameId, Seat seat) {
    LiveGame live = seat.live;
    if (live == null || live.hasEnded()) {
      seats.asMap().remove(gameId, seat);
    } else if (live.weight() != seat.weight) {
      seat.weight = live.weight();
      seats.asMap().replace(gameId, seat, seat);
    }
  }

  long count() {
    return seats.estimatedSize();
  }
}

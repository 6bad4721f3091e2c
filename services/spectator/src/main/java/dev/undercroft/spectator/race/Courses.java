package dev.undercroft.spectator.race;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.spectator.playback.SeekableGame;
import jakarta.inject.Singleton;
import java.util.UUID;

/**
 * Follows each racer's course once for all its viewers. A request goes on from where the last one
 * stopped, whether the game has grown since or that request ran out of time.
 */
@Singleton
class Courses {
  private static final int CACHED = 1000;

  private record Key(UUID gameId, boolean par) {}

  /** A course is not altered once it is here. */
  private final Cache<Key, Course> known = Caffeine.newBuilder().maximumSize(CACHED).build();

  /** Blocks. It also makes the game's checkpoints, as its viewer is about to seek. */
  Course of(Run run, RequestCost cost) {
    Key key = new Key(run.game().gameId(), run.par());
    Course earlier = known.getIfPresent(key);
    if (earlier != null && earlier.turn() >= run.lastTurn()) {
      return earlier;
    }
    SeekableGame turns = run.turns();
    Course course =
        earlier == null ? new Course(turns.gameAt(0, cost).knowledge()) : new Course(earlier);
    try {
      turns.playOn(
          turns.gameAt(course.turn(), cost),
          run.lastTurn(),
          cost,
          now -> course.add(now.knowledge()));
      return course;
    } finally {
      known.asMap().merge(key, course, (one, other) -> one.turn() > other.turn() ? one : other);
    }
  }
}

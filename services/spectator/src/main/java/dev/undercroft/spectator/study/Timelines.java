package dev.undercroft.spectator.study;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.undercroft.engine.Game;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.playback.Recordings;
import dev.undercroft.spectator.playback.SeekableGame;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Makes finished games' timelines. One that runs out of time is continued by the next request. */
@Singleton
class Timelines {
  private static final int CACHED = 64;

  private final Recordings recordings;
  private final Cache<UUID, Timeline> finished = Caffeine.newBuilder().maximumSize(CACHED).build();
  private final Cache<UUID, TimelineBuilder> begun =
      Caffeine.newBuilder().maximumSize(CACHED).build();

  Timelines(Recordings recordings) {
    this.recordings = recordings;
  }

  /** Blocks. It also makes the game's checkpoints, as its viewer is about to seek. */
  Timeline of(PublicGame game, RequestCost cost) {
    Timeline timeline = finished.getIfPresent(game.gameId());
    if (timeline == null) {
      timeline = build(game, cost);
      finished.put(game.gameId(), timeline);
    }
    return timeline;
  }

  private Timeline build(PublicGame game, RequestCost cost) {
    SeekableGame seekable = recordings.of(game);
    // It is taken out, so that only one thread adds to it.
    TimelineBuilder earlier = begun.asMap().remove(game.gameId());
    TimelineBuilder builder =
        earlier != null
            ? earlier
            : new TimelineBuilder(seekable.gameAt(0, cost).knowledge(), seekable.lastTurn());
    try {
      Game last =
          seekable.playOn(
              seekable.gameAt(builder.turn(), cost),
              seekable.lastTurn(),
              cost,
              now -> builder.add(now.knowledge()));
      return builder.build(last.knowledge(), game.outcome().ending());
    } catch (ApiError outOfTime) {
      begun.put(game.gameId(), builder);
      throw outOfTime;
    }
  }
}

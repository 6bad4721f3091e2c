package dev.undercroft.sessions.play;

import dev.undercroft.sessions.games.GameStore;
import dev.undercroft.sessions.games.StoredGame;
import dev.undercroft.sessions.turnlog.LogSegment;
import dev.undercroft.sessions.turnlog.TurnLog;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

/** Brings games into memory by playing their logs, off the event loop. */
@Singleton
class Recovery {
  private final GameStore store;
  private final TurnLog log;

  Recovery(GameStore store, TurnLog log) {
    this.store = store;
    this.log = log;
  }

  Uni<LiveGame> load(UUID gameId) {
    return loadBefore(gameId, Integer.MAX_VALUE);
  }

  /** The game as it stood before the record with this sequence number. */
  Uni<LiveGame> loadBefore(UUID gameId, int sequence) {
    return Uni.combine()
        .all()
        .unis(store.get(gameId), log.between(gameId, 0, sequence))
        .asTuple()
        .emitOn(Infrastructure.getDefaultWorkerPool())
        .map(found -> replay(found.getItem1(), found.getItem2()));
  }

  /** The game with whatever another copy has added to its log. */
  Uni<LiveGame> catchUp(LiveGame live) {
    if (live.hasEnded()) {
      return Uni.createFrom().item(live);
    }
    return log.after(live.id(), live.sequence())
        .chain(more -> more.isEmpty() ? Uni.createFrom().item(live) : extend(live, more.get()));
  }

  private Uni<LiveGame> extend(LiveGame live, LogSegment more) {
    if (more.last().result() != null) {
      // An ended game's last record may hold all of its actions, not only the new ones.
      return load(live.id());
    }
    return Uni.createFrom()
        .item(live)
        .emitOn(Infrastructure.getDefaultWorkerPool())
        .invoke(() -> live.replay(more));
  }

  private static LiveGame replay(StoredGame stored, Optional<LogSegment> records) {
    var live = new LiveGame(stored);
    records.ifPresent(live::replay);
    return live;
  }
}

package dev.undercroft.sessions.play;

import dev.undercroft.sessions.games.GameStore;
import dev.undercroft.sessions.games.StoredGame;
import dev.undercroft.sessions.play.GameCache.CachedGame;
import dev.undercroft.sessions.turnlog.LogSegment;
import dev.undercroft.sessions.turnlog.TurnLog;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Brings games into memory by playing their logs, once the caller is known to be allowed. */
@Singleton
class Recovery {
  private final GameStore store;
  private final TurnLog log;
  private final GameWorkers workers;

  Recovery(GameStore store, TurnLog log, GameWorkers workers) {
    this.store = store;
    this.log = log;
    this.workers = workers;
  }

  /**
   * The game as of the log's head. A rebuild that runs out of time stays in the cache, and the next
   * request goes on with it, so a game opens however long it takes.
   */
  Uni<LiveGame> fresh(CachedGame cached, Access access) {
    LiveGame held = cached.held();
    if (held == null) {
      return load(cached, access);
    }
    access.requireOwner(held.agentId());
    cached.reserve(held);
    Rebuild unfinished = cached.rebuild;
    if (unfinished != null) {
      return finish(cached, access, unfinished).chain(live -> catchUp(cached, access, live));
    }
    return catchUp(cached, access, held);
  }

  /** The game as it stood before the record with this sequence number. */
  Uni<LiveGame> loadBefore(Access access, int sequence) {
    return begin(access, sequence).chain(rebuild -> workers.finish(rebuild, access.cost()));
  }

  /** Gives the game's deadline the credit for downtime, and its contest's closing time. */
  Uni<LiveGame> withDeadlines(LiveGame live) {
    if (live.hasEnded()) {
      return Uni.createFrom().item(live);
    }
    return store.deadlines(live.id()).invoke(live::setDeadlines).replaceWith(live);
  }

  Uni<Boolean> isPastItsClose(LiveGame live) {
    return live.inAContest() ? store.isPastItsClose(live.id()) : Uni.createFrom().item(false);
  }

  private Uni<LiveGame> load(CachedGame cached, Access access) {
    return begin(access, Integer.MAX_VALUE).chain(rebuild -> finish(cached, access, rebuild));
  }

  private Uni<Rebuild> begin(Access access, int before) {
    return store
        .get(access.gameId())
        .invoke(stored -> access.requireOwner(stored.header().agentId()))
        .chain(
            stored ->
                log.between(access.gameId(), 0, before)
                    .chain(records -> workers.light(access.cost(), () -> start(stored, records))));
  }

  /** Plays whatever another copy has added to the log. */
  private Uni<LiveGame> catchUp(CachedGame cached, Access access, LiveGame live) {
    if (live.hasEnded()) {
      return Uni.createFrom().item(live);
    }
    return log.after(live.id(), live.sequence())
        .chain(
            more -> {
              if (more.isEmpty()) {
                return Uni.createFrom().item(live);
              }
              // An ended game's last record may hold all of its actions, not only the new ones.
              return more.get().last().result() != null
                  ? load(cached, access)
                  : finish(cached, access, new Rebuild(live, more.get()));
            });
  }

  private Uni<LiveGame> finish(CachedGame cached, Access access, Rebuild rebuild) {
    cached.reserve(rebuild.live());
    cached.live = null;
    cached.rebuild = rebuild;
    return workers
        .finish(rebuild, access.cost())
        .invoke(
            live -> {
              cached.rebuild = null;
              cached.live = live;
            });
  }

  private static Rebuild start(StoredGame stored, Optional<LogSegment> records) {
    var live = new LiveGame(stored);
    return records.isEmpty() ? new Rebuild(live, List.of()) : new Rebuild(live, records.get());
  }
}

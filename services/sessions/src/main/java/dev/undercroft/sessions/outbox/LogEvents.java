package dev.undercroft.sessions.outbox;

import dev.undercroft.engine.Outcome;
import dev.undercroft.events.GameEvent;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.GameStarted;
import dev.undercroft.events.TurnsPlayed;
import dev.undercroft.sessions.games.GameStore;
import dev.undercroft.sessions.games.StoredGame;
import dev.undercroft.sessions.turnlog.LogRecord;
import dev.undercroft.sessions.turnlog.LogSegment;
import dev.undercroft.sessions.turnlog.TurnLog;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.UUID;

/**
 * The log as events. A record is one {@link TurnsPlayed} with its sequence number, and the record
 * that ends a game is followed by {@link GameFinished} with the next.
 */
@Singleton
class LogEvents {
  private final GameStore store;
  private final TurnLog log;

  LogEvents(GameStore store, TurnLog log) {
    this.store = store;
    this.log = log;
  }

  static GameEvent started(StoredGame game) {
    return new GameStarted(game.header(), game.dungeon(), game.replaces());
  }

  static GameEvent played(LogRecord record) {
    return new TurnsPlayed(
        record.gameId(),
        record.sequence(),
        record.at(),
        record.actions(),
        record.reasoning(),
        record.after().turn(),
        record.after().floor(),
        record.call());
  }

  Uni<GameEvent> started(UUID gameId) {
    return store.get(gameId).map(LogEvents::started);
  }

  /** For a game that has ended. */
  Uni<GameFinished> finished(UUID gameId) {
    return Uni.combine()
        .all()
        .unis(store.get(gameId), log.after(gameId, 0))
        .with((game, whole) -> finished(game, whole.orElseThrow()));
  }

  private static GameFinished finished(StoredGame game, LogSegment whole) {
    LogRecord last = whole.last();
    LogRecord.Result result = Objects.requireNonNull(last.result(), "the game has not ended");
    return new GameFinished(
        game.header(),
        last.sequence() + 1,
        last.at(),
        game.source().seed(),
        game.source().level(),
        game.source().levelIndex(),
        whole.actions(),
        new Outcome.Ended(result.ending(), last.after().floor(), last.after().turn()),
        result.score(),
        result.stateHash(),
        last.after().assisted(),
        last.after().misses(),
        last.after().calls());
  }
}

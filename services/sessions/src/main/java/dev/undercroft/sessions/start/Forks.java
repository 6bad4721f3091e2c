package dev.undercroft.sessions.start;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.ActionCodec;
import dev.undercroft.events.GameHeader.ForkPoint;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.identity.Caller;
import dev.undercroft.sessions.dungeons.ReadyDungeon;
import dev.undercroft.sessions.games.GameStore;
import dev.undercroft.sessions.games.StoredGame;
import dev.undercroft.sessions.play.GameWorkers;
import dev.undercroft.sessions.play.LiveGame;
import dev.undercroft.sessions.turnlog.LogRecord;
import dev.undercroft.sessions.turnlog.LogSegment;
import dev.undercroft.sessions.turnlog.TurnLog;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Finds the turn of another game that a fork asks for, if the caller may have it. */
@Singleton
class Forks {
  private final GameStore store;
  private final TurnLog log;
  private final GameWorkers workers;

  Forks(GameStore store, TurnLog log, GameWorkers workers) {
    this.store = store;
    this.log = log;
    this.workers = workers;
  }

  Uni<InitialState> initialState(
      Caller caller, UUID parentId, @Nullable Integer turn, RequestCost cost) {
    return Uni.combine()
        .all()
        .unis(store.get(parentId), log.after(parentId, 0))
        .asTuple()
        .call(parent -> store.isSealed(parentId).invoke(Forks::refuseIfSealed))
        .invoke(parent -> requireForkable(caller, parent.getItem1(), parent.getItem2()))
        .chain(
            parent ->
                workers.light(cost, () -> atTurn(parent.getItem1(), parent.getItem2(), turn)));
  }

  /** The actions that a stored game took over when it began. */
  Uni<List<Action>> inheritedBy(StoredGame game) {
    ForkPoint fork = game.header().forkedFrom();
    if (fork == null) {
      return Uni.createFrom().item(List.of());
    }
    return log.after(game.header().gameId(), 0).map(all -> actionsIn(all).subList(0, fork.turn()));
  }

  private static void refuseIfSealed(boolean sealed) {
    if (sealed) {
      throw ApiError.of(409, "This game is sealed until its contest closes.")
          .with("reason", "SEALED");
    }
  }

  /** A fork of a running game on a secret seed would let its player try moves out for free. */
  private static void requireForkable(
      Caller caller, StoredGame parent, Optional<LogSegment> records) {
    if (records.filter(all -> all.last().result() != null).isPresent()) {
      return;
    }
    if (!parent.header().agentId().equals(caller.agentId())) {
      throw ApiError.of(409, "Another agent's game can be forked only once it has ended.");
    }
    if (!parent.seedKnown()) {
      throw ApiError.of(
          409, "A running game can be forked only if you chose its seed or its level.");
    }
  }

  static InitialState atTurn(
      StoredGame parent, Optional<LogSegment> records, @Nullable Integer asked) {
    int lastRunning = records.map(all -> lastRunningTurn(parent, all.last())).orElse(0);
    int turn = asked == null ? lastRunning : asked;
    if (turn > lastRunning) {
      throw ApiError.invalid("turn", "must be from 0 to " + lastRunning + " in this game");
    }
    return new InitialState(
        new ReadyDungeon(parent.source(), parent.dungeon()),
        parent.header().track(),
        true,
        new ForkPoint(parent.header().gameId(), turn),
        actionsIn(records).subList(0, turn));
  }

  /** From the last record alone, so that a fork is refused before any turn is played again. */
  private static int lastRunningTurn(StoredGame parent, LogRecord last) {
    int turns = last.after().turn();
    LogRecord.Result result = last.result();
    boolean endedByATurn =
        result != null
            && (result.ending().completed()
                || turns >= new LiveGame(parent).game().knowledge().turnCap());
    return endedByATurn ? turns - 1 : turns;
  }

  private static List<Action> actionsIn(Optional<LogSegment> records) {
    return records.map(all -> ActionCodec.decode(all.actions())).orElse(List.of());
  }
}

package dev.undercroft.sessions.start;

import static java.util.Objects.requireNonNullElse;

import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ending;
import dev.undercroft.events.GameHeader;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.identity.Caller;
import dev.undercroft.sessions.games.GameIds;
import dev.undercroft.sessions.games.GameStore;
import dev.undercroft.sessions.games.StoredGame;
import dev.undercroft.sessions.play.Access;
import dev.undercroft.sessions.play.Command;
import dev.undercroft.sessions.play.GameWorkers;
import dev.undercroft.sessions.play.LiveGame;
import dev.undercroft.sessions.play.LiveGames;
import dev.undercroft.sessions.turnlog.LogSegment;
import dev.undercroft.sessions.turnlog.RequestId;
import dev.undercroft.sessions.turnlog.TurnLog;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

/**
 * Finds where a replacement begins, and ends the game that it replaces. A replacement is none of
 * the day's games, so it never gives a generated dungeon that its caller did not have.
 */
@Singleton
class Replacements {
  private final GameStore store;
  private final TurnLog log;
  private final DungeonPicker dungeons;
  private final LiveGames games;
  private final GameWorkers workers;

  Replacements(
      GameStore store, TurnLog log, DungeonPicker dungeons, LiveGames games, GameWorkers workers) {
    this.store = store;
    this.log = log;
    this.dungeons = dungeons;
    this.games = games;
    this.workers = workers;
  }

  /**
   * The old game ends last, so that a refused replacement leaves it running. But it ends before the
   * new one is stored, so that nobody can try out moves for a game that still runs on a secret
   * seed.
   */
  Uni<InitialState> initialState(
      Caller caller, UUID parentId, Replacement replacement, RequestCost cost) {
    return store
        .get(parentId)
        .invoke(parent -> requireOwnPractice(caller, parent.header()))
        .chain(
            parent ->
                log.after(parentId, 0)
                    .chain(
                        records ->
                            (replacement.changesLevel()
                                    ? otherLevel(caller, parent, replacement, cost)
                                    : workers.light(
                                        cost,
                                        () -> Forks.atTurn(parent, records, replacement.turn())))
                                .call(() -> end(parentId, records, cost))))
        .map(initial -> initial.replacing(parentId));
  }

  private static void requireOwnPractice(Caller caller, GameHeader parent) {
    if (!parent.agentId().equals(caller.agentId())) {
      throw GameIds.notFound();
    }
    // An exam's trials are ranked.
    if (parent.ranked() || parent.contest() != null) {
      throw ApiError.of(
          409, "Only a practice game can be replaced, not a ranked one or a contest's.");
    }
  }

  private Uni<InitialState> otherLevel(
      Caller caller, StoredGame parent, Replacement replacement, RequestCost cost) {
    DungeonSource source = parent.source();
    if (source.level() == null || source.isTrial()) {
      throw ApiError.of(409, "Only a game on a hand-made level can be replaced by another level.");
    }
    boolean sameFile = replacement.level() == null;
    var options =
        new GameOptions(
            null,
            sameFile ? source.ruleset().id() : replacement.ruleset(),
            null,
            false,
            sameFile ? source.level() : replacement.level(),
            requireNonNullElse(replacement.levelIndex(), 1),
            parent.header().track(),
            null,
            null);
    return dungeons.pick(caller, options, cost);
  }

  private Uni<?> end(UUID gameId, Optional<LogSegment> records, RequestCost cost) {
    if (records.filter(all -> all.last().result() != null).isPresent()) {
      return Uni.createFrom().voidItem();
    }
    return games
        .play(
            Access.byArena(gameId, cost),
            RequestId.unique(),
            Command.end(Ending.DISCONNECTED, LiveGame::id))
        .onFailure(failure -> failure instanceof ApiError ended && ended.status() == 409)
        .recoverWithNull();
  }
}

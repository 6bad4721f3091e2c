package dev.undercroft.sessions.start;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Seeds;
import dev.undercroft.events.GameHeader;
import dev.undercroft.service.identity.Caller;
import dev.undercroft.sessions.SessionSettings;
import dev.undercroft.sessions.games.GameStore;
import dev.undercroft.sessions.games.StoredGame;
import dev.undercroft.sessions.outbox.Outbox;
import dev.undercroft.sessions.play.Command.Effect;
import dev.undercroft.sessions.play.LiveGame;
import dev.undercroft.sessions.play.LiveGames;
import dev.undercroft.sessions.turnlog.LogRecord;
import dev.undercroft.sessions.turnlog.RequestId;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stores a new game and answers with its first turn. A retry gets that same answer. */
@Singleton
public class GameStarter {
  private final DungeonPicker dungeons;
  private final Forks forks;
  private final GameStore store;
  private final LiveGames games;
  private final Outbox outbox;
  private final SessionSettings settings;

  /**
   * A request for a new game.
   *
   * @param answer views the game as it begins
   */
  public record StartRequest<T>(
      UUID gameId,
      Caller caller,
      RequestId id,
      GameOptions options,
      Function<LiveGame, T> answer) {}

  GameStarter(
      DungeonPicker dungeons,
      Forks forks,
      GameStore store,
      LiveGames games,
      Outbox outbox,
      SessionSettings settings) {
    this.dungeons = dungeons;
    this.forks = forks;
    this.store = store;
    this.games = games;
    this.outbox = outbox;
    this.settings = settings;
  }

  public <T> Uni<T> create(StartRequest<T> start) {
    return startOnce(start, () -> dungeons.pick(start.caller(), start.options()));
  }

  public <T> Uni<T> fork(UUID parentId, StartRequest<T> start) {
    return startOnce(
        start, () -> forks.initialState(start.caller(), parentId, start.options().turn()));
  }

  private <T> Uni<T> startOnce(StartRequest<T> start, Supplier<Uni<InitialState>> initial) {
    return store
        .find(start.gameId())
        .chain(
            earlier ->
                earlier.isPresent()
                    ? repeatAnswer(start, earlier.get())
                    : offTheEventLoop(initial.get()).chain(found -> begin(start, found)));
  }

  private <T> Uni<T> begin(StartRequest<T> start, InitialState initial) {
    StoredGame stored = describe(start, initial);
    LiveGame live = playedTo(stored, initial.inherited());
    LogRecord inherited = recordOf(live, initial.inherited());
    return store
        .insert(stored, inherited)
        .chain(
            first ->
                first
                    ? Uni.createFrom().item(announce(start, stored, live, inherited))
                    : store.get(start.gameId()).chain(winner -> repeatAnswer(start, winner)));
  }

  private <T> T announce(
      StartRequest<T> start, StoredGame stored, LiveGame live, @Nullable LogRecord inherited) {
    outbox.add(stored);
    if (inherited != null) {
      live.advanceTo(inherited);
      outbox.add(inherited);
    }
    T answer = start.answer().apply(live);
    games.admit(live);
    return answer;
  }

  private <T> Uni<T> repeatAnswer(StartRequest<T> start, StoredGame stored) {
    start.id().requireSameAs(stored.requestHash());
    return offTheEventLoop(forks.inheritedBy(stored))
        .map(inherited -> start.answer().apply(playedTo(stored, inherited)));
  }

  private StoredGame describe(StartRequest<?> start, InitialState initial) {
    Caller caller = start.caller();
    DungeonSource source = initial.dungeon().source();
    var header =
        new GameHeader(
            start.gameId(),
            caller.accountId(),
            caller.agentId(),
            caller.agent(),
            caller.human(),
            start.options().modelId(),
            source.ruleset(),
            start.options().ranked() && !caller.practice() && !initial.seedKnown(),
            Seeds.hash(source.seed()),
            initial.forkedFrom(),
            LiveGame.now(),
            initial.track());
    Integer ownTimeout = caller.timeoutSeconds();
    return new StoredGame(
        header,
        source,
        initial.seedKnown(),
        ownTimeout == null ? settings.timeout() : Duration.ofSeconds(ownTimeout),
        start.id().hash(),
        initial.dungeon().encoded());
  }

  private static LiveGame playedTo(StoredGame stored, List<Action> actions) {
    var live = new LiveGame(stored);
    actions.forEach(live.game()::play);
    return live;
  }

  private static @Nullable LogRecord recordOf(LiveGame live, List<Action> inherited) {
    if (inherited.isEmpty()) {
      return null;
    }
    return live.recordOf(Effect.of(inherited, null, LiveGame::id), RequestId.unique());
  }

  private static <T> Uni<T> offTheEventLoop(Uni<T> step) {
    return step.emitOn(Infrastructure.getDefaultWorkerPool());
  }
}

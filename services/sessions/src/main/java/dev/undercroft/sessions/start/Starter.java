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
public class Starter {
  private final FreshOpenings freshOpenings;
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
  public record Order<T>(
      UUID gameId, Caller caller, RequestId request, Wishes wishes, Function<LiveGame, T> answer) {}

  Starter(
      FreshOpenings freshOpenings,
      Forks forks,
      GameStore store,
      LiveGames games,
      Outbox outbox,
      SessionSettings settings) {
    this.freshOpenings = freshOpenings;
    this.forks = forks;
    this.store = store;
    this.games = games;
    this.outbox = outbox;
    this.settings = settings;
  }

  public <T> Uni<T> create(Order<T> order) {
    return start(order, () -> freshOpenings.open(order.caller(), order.wishes()));
  }

  public <T> Uni<T> fork(UUID parentId, Order<T> order) {
    return start(order, () -> forks.open(order.caller(), parentId, order.wishes().turn()));
  }

  private <T> Uni<T> start(Order<T> order, Supplier<Uni<Opening>> opening) {
    return store
        .find(order.gameId())
        .chain(
            earlier ->
                earlier.isPresent()
                    ? answerAgain(order, earlier.get())
                    : offTheEventLoop(opening.get()).chain(found -> begin(order, found)));
  }

  private <T> Uni<T> begin(Order<T> order, Opening opening) {
    StoredGame stored = describe(order, opening);
    LiveGame live = playedTo(stored, opening.inherited());
    LogRecord inherited = recordOf(live, opening.inherited());
    return store
        .insert(stored, inherited)
        .chain(
            first ->
                first
                    ? Uni.createFrom().item(announce(order, stored, live, inherited))
                    : store.get(order.gameId()).chain(winner -> answerAgain(order, winner)));
  }

  private <T> T announce(
      Order<T> order, StoredGame stored, LiveGame live, @Nullable LogRecord inherited) {
    outbox.add(stored);
    if (inherited != null) {
      live.advanceTo(inherited);
      outbox.add(inherited);
    }
    T answer = order.answer().apply(live);
    games.admit(live);
    return answer;
  }

  private <T> Uni<T> answerAgain(Order<T> order, StoredGame stored) {
    order.request().requireSameAs(stored.requestHash());
    return offTheEventLoop(forks.inheritedBy(stored))
        .map(inherited -> order.answer().apply(playedTo(stored, inherited)));
  }

  private StoredGame describe(Order<?> order, Opening opening) {
    Caller caller = order.caller();
    DungeonSource source = opening.dungeon().source();
    var header =
        new GameHeader(
            order.gameId(),
            caller.accountId(),
            caller.agentId(),
            caller.agent(),
            caller.human(),
            order.wishes().modelId(),
            source.ruleset(),
            order.wishes().ranked() && !caller.practice() && !opening.seedKnown(),
            Seeds.hash(source.seed()),
            opening.forkedFrom(),
            LiveGame.now());
    Integer ownTimeout = caller.timeoutSeconds();
    return new StoredGame(
        header,
        source,
        opening.seedKnown(),
        ownTimeout == null ? settings.timeout() : Duration.ofSeconds(ownTimeout),
        order.request().hash(),
        opening.dungeon().encoded());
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
    return live.recordOf(
        new Effect<>(inherited, null, Effect.Kind.PLAIN, LiveGame::id), RequestId.unique());
  }

  private static <T> Uni<T> offTheEventLoop(Uni<T> step) {
    return step.emitOn(Infrastructure.getDefaultWorkerPool());
  }
}

package dev.undercroft.sessions.start;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Track;
import dev.undercroft.events.ContestTag;
import dev.undercroft.events.GameHeader;
import dev.undercroft.events.TrialTag;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.identity.Caller;
import dev.undercroft.sessions.SessionSettings;
import dev.undercroft.sessions.dungeons.ReadyDungeon;
import dev.undercroft.sessions.games.GameStore;
import dev.undercroft.sessions.games.StoredGame;
import dev.undercroft.sessions.outbox.Outbox;
import dev.undercroft.sessions.play.Command.Effect;
import dev.undercroft.sessions.play.GameWorkers;
import dev.undercroft.sessions.play.LiveGame;
import dev.undercroft.sessions.play.LiveGames;
import dev.undercroft.sessions.play.Rebuild;
import dev.undercroft.sessions.play.SerialQueue;
import dev.undercroft.sessions.turnlog.LogRecord;
import dev.undercroft.sessions.turnlog.RequestId;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stores a new game and answers with its first turn. A retry gets that same answer. */
@Singleton
public class GameStarter {
  /**
   * Requests with one idempotency key have one game id. They take turns, so one dungeon is made.
   */
  private final LoadingCache<UUID, SerialQueue> starting =
      Caffeine.newBuilder().weakValues().executor(Runnable::run).build(id -> new SerialQueue());

  private final DungeonPicker dungeons;
  private final Forks forks;
  private final Replacements replacements;
  private final GameStore store;
  private final LiveGames games;
  private final GameWorkers workers;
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
      RequestCost cost,
      GameOptions options,
      Function<LiveGame, T> answer) {}

  GameStarter(
      DungeonPicker dungeons,
      Forks forks,
      Replacements replacements,
      GameStore store,
      LiveGames games,
      GameWorkers workers,
      Outbox outbox,
      SessionSettings settings) {
    this.dungeons = dungeons;
    this.forks = forks;
    this.replacements = replacements;
    this.store = store;
    this.games = games;
    this.workers = workers;
    this.outbox = outbox;
    this.settings = settings;
  }

  public <T> Uni<T> create(StartRequest<T> start) {
    return startOnce(start, () -> pick(start), stored -> repeatAnswer(start, stored));
  }

  /**
   * A create whose game another request may have started, as with an exam's next trial.
   *
   * @param ifTaken the answer in that case
   */
  public <T> Uni<T> createUnlessTaken(StartRequest<T> start, Supplier<Uni<T>> ifTaken) {
    return startOnce(
        start,
        () -> pick(start),
        stored ->
            stored.requestHash() == start.id().hash()
                ? repeatAnswer(start, stored)
                : ifTaken.get());
  }

  /** A contest's game. Empty if another request stored it first, or the contest is over. */
  public <T> Uni<Optional<T>> deal(
      StartRequest<T> start, ContestTag contest, ReadyDungeon dungeon, Track track) {
    return begin(start, InitialState.secret(dungeon, track), contest);
  }

  /** The first answer again, for a request whose game is stored. */
  public <T> Uni<T> repeat(StartRequest<T> start) {
    return store.get(start.gameId()).chain(stored -> repeatAnswer(start, stored));
  }

  public <T> Uni<T> fork(UUID parentId, StartRequest<T> start) {
    return startOnce(
        start,
        () -> forks.initialState(start.caller(), parentId, start.options().turn(), start.cost()),
        stored -> repeatAnswer(start, stored));
  }

  public <T> Uni<T> replace(UUID parentId, Replacement replacement, StartRequest<T> start) {
    return startOnce(
        start,
        () -> replacements.initialState(start.caller(), parentId, replacement, start.cost()),
        stored -> repeatAnswer(start, stored));
  }

  private Uni<InitialState> pick(StartRequest<?> start) {
    return dungeons.pick(start.caller(), start.options(), start.cost());
  }

  private <T> Uni<T> startOnce(
      StartRequest<T> start,
      Supplier<Uni<InitialState>> initial,
      Function<StoredGame, Uni<T>> ifStored) {
    return starting.get(start.gameId()).run(() -> startUnlessStored(start, initial, ifStored));
  }

  private <T> Uni<T> startUnlessStored(
      StartRequest<T> start,
      Supplier<Uni<InitialState>> initial,
      Function<StoredGame, Uni<T>> ifStored) {
    return store
        .find(start.gameId())
        .chain(
            earlier -> {
              if (earlier.isPresent()) {
                return ifStored.apply(earlier.get());
              }
              start.cost().check();
              return initial
                  .get()
                  .chain(found -> begin(start, found, null))
                  .chain(
                      answer ->
                          answer.isPresent()
                              ? Uni.createFrom().item(answer.get())
                              : store.get(start.gameId()).chain(ifStored::apply));
            });
  }

  /** Empty if another copy stored the game first. */
  private <T> Uni<Optional<T>> begin(
      StartRequest<T> start, InitialState initial, @Nullable ContestTag contest) {
    StoredGame stored = describe(start, initial, contest);
    return playedTo(start, stored, initial.inherited())
        .chain(
            live ->
                answer(start, live)
                    .chain(
                        answer ->
                            insert(
                                start, stored, live, recordOf(live, initial.inherited()), answer)));
  }

  private <T> Uni<Optional<T>> insert(
      StartRequest<T> start,
      StoredGame stored,
      LiveGame live,
      @Nullable LogRecord inherited,
      T answer) {
    return store
        .insert(stored, inherited, start.id().key())
        .map(
            first -> {
              if (!first) {
                return Optional.empty();
              }
              start
                  .cost()
                  .addStored(stored.bytes() + (inherited == null ? 0 : inherited.actions().length));
              announce(stored, live, inherited);
              return Optional.of(answer);
            });
  }

  private void announce(StoredGame stored, LiveGame live, @Nullable LogRecord inherited) {
    outbox.add(stored);
    if (inherited != null) {
      live.advanceTo(inherited);
      outbox.add(inherited);
    }
    games.admit(live);
  }

  private <T> Uni<T> repeatAnswer(StartRequest<T> start, StoredGame stored) {
    start.id().requireSameAs(stored.requestHash());
    return forks
        .inheritedBy(stored)
        .chain(inherited -> playedTo(start, stored, inherited))
        .chain(live -> answer(start, live));
  }

  private Uni<LiveGame> playedTo(StartRequest<?> start, StoredGame stored, List<Action> actions) {
    return workers
        .light(start.cost(), () -> new Rebuild(new LiveGame(stored), actions))
        .chain(rebuild -> workers.finish(rebuild, start.cost()));
  }

  private <T> Uni<T> answer(StartRequest<T> start, LiveGame live) {
    return workers.on(live, start.cost(), () -> start.answer().apply(live));
  }

  private StoredGame describe(
      StartRequest<?> start, InitialState initial, @Nullable ContestTag contest) {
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
            start.options().ranked()
                && !caller.practice()
                && !initial.seedKnown()
                && contest == null,
            Seeds.hash(source.seed()),
            initial.forkedFrom(),
            LiveGame.now(),
            initial.track(),
            caller.guest(),
            tagOf(source, start.options().trial()),
            contest);
    Integer ownTimeout = caller.timeoutSeconds();
    return new StoredGame(
        header,
        source,
        initial.seedKnown(),
        ownTimeout == null ? settings.timeout() : Duration.ofSeconds(ownTimeout),
        start.id().hash(),
        initial.dungeon().encoded(),
        initial.replaces());
  }

  /** A fork asks for no trial, so that of an exam's trial is practice. */
  private static @Nullable TrialTag tagOf(DungeonSource source, @Nullable TrialTag asked) {
    String family = source.level();
    if (family == null || !source.isTrial()) {
      return null;
    }
    return asked != null && asked.examId() != null
        ? asked
        : TrialTag.practice(family, source.levelIndex());
  }

  private static @Nullable LogRecord recordOf(LiveGame live, List<Action> inherited) {
    if (inherited.isEmpty()) {
      return null;
    }
    return live.recordOf(Effect.of(inherited, null, LiveGame::id), RequestId.unique());
  }
}

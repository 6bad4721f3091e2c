package dev.undercroft.sessions.play;

import dev.undercroft.engine.ActionCodec;
import dev.undercroft.engine.Ending;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.sessions.SessionSettings;
import dev.undercroft.sessions.outbox.Outbox;
import dev.undercroft.sessions.play.Command.Effect;
import dev.undercroft.sessions.play.GameCache.CachedGame;
import dev.undercroft.sessions.turnlog.GroupCommit;
import dev.undercroft.sessions.turnlog.LogRecord;
import dev.undercroft.sessions.turnlog.RequestId;
import dev.undercroft.sessions.turnlog.TurnLog;
import dev.undercroft.views.wire.OutcomeJson;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Plays commands on games and reads them. A command is answered only once its record is committed.
 * Whenever memory may differ from the log, after a lost race or a failure, it is thrown away.
 */
@Singleton
public class LiveGames {
  private static final int MAX_LOST_RACES = 50;
  private static final int PERCENT_OF_HEAP = 60;

  /** What a record takes in the log beside its actions and text, until it is compacted. */
  private static final int ROW_BYTES = 150;

  /** Actions cannot be cut as text is. No honest list has item names that come near this. */
  private static final int NAME_BYTES_PAST_A_BUDGET = 4_000;

  private static final Duration[] BUCKETS =
      LongStream.of(1, 2, 5, 10, 25, 50, 100, 250, 1000, 5000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  private final GameCache cache;
  private final Recovery recovery;
  private final GameWorkers workers;
  private final TurnLog log;
  private final GroupCommit commits;
  private final Outbox outbox;
  private final ChangeNotifier changes;
  private final Timer rules;
  private final Timer sight;
  private final Timer latency;
  private final Counter turns;

  LiveGames(
      SessionSettings settings,
      Recovery recovery,
      GameWorkers workers,
      TurnLog log,
      GroupCommit commits,
      Outbox outbox,
      ChangeNotifier changes,
      MeterRegistry meters) {
    this.cache =
        new GameCache(
            settings.inMemory(),
            Runtime.getRuntime().maxMemory() * PERCENT_OF_HEAP / 100,
            settings.megabytesPerAccount() * 1_000_000L);
    this.recovery = recovery;
    this.workers = workers;
    this.log = log;
    this.commits = commits;
    this.outbox = outbox;
    this.changes = changes;
    this.rules = meters.timer("undercroft.turn.rules");
    this.sight = meters.timer("undercroft.turn.sight");
    this.latency =
        Timer.builder("undercroft.turn.latency").serviceLevelObjectives(BUCKETS).register(meters);
    this.turns = meters.counter("undercroft.turns");
    meters.gauge("undercroft.games.in.memory", cache, GameCache::count);
  }

  /** Caches a game that has just been stored. */
  public void admit(LiveGame live) {
    cache.admit(live);
  }

  /** Views the game as of the log's head. The view must not keep hold of it. */
  public <T> Uni<T> read(Access access, Function<LiveGame, T> view) {
    return whenFresh(
        access,
        live ->
            live.isHeavy()
                ? workers.on(live, access.cost(), () -> view.apply(live))
                : Uni.createFrom().item(view.apply(live)));
  }

  /**
   * The same for a view that would hold up the event loop, such as one that searches routes. It
   * sees the game's deadline with the credit for downtime.
   */
  public <T> Uni<T> readSlowly(Access access, Function<LiveGame, T> view) {
    return whenFresh(
        access,
        live ->
            recovery
                .withDeadlines(live)
                .chain(() -> workers.on(live, access.cost(), () -> view.apply(live))));
  }

  /** The same for a picture. The game is held while it is drawn, so it is never copied. */
  public <T> Uni<T> draw(Access access, Function<LiveGame, T> view) {
    return whenFresh(access, live -> workers.draw(live, access.cost(), () -> view.apply(live)));
  }

  public <T> Uni<T> play(Access access, RequestId request, Command<T> command) {
    return serially(access, cached -> new Attempt<>(cached, access, request, command).begin());
  }

  /** How many turns this copy has played since it started. */
  public long turnsPlayed() {
    return (long) turns.count();
  }

  private <T> Uni<T> whenFresh(Access access, Function<LiveGame, Uni<? extends T>> work) {
    return serially(access, cached -> recovery.fresh(cached, access).chain(work));
  }

  private <T> Uni<T> serially(Access access, Function<CachedGame, Uni<T>> work) {
    CachedGame cached = cache.of(access.gameId());
    return cached.queue.run(
        () ->
            Uni.createFrom()
                .deferred(() -> work.apply(cached))
                .onItemOrFailure()
                .invoke((answer, failure) -> release(access.gameId(), cached, failure)));
  }

  private void release(UUID gameId, CachedGame cached, @Nullable Throwable failure) {
    if (failure != null && !(failure instanceof ApiError)) {
      cached.live = null;
      cached.rebuild = null;
    }
    cache.release(gameId, cached);
  }

  /** One command on its way into the log. */
  private final class Attempt<T> {
    private final CachedGame cached;
    private final Access access;
    private final RequestId request;
    private final Command<T> command;
    private final long askedAt = System.nanoTime();
    private int lostRaces;

    Attempt(CachedGame cached, Access access, RequestId request, Command<T> command) {
      this.cached = cached;
      this.access = access;
      this.request = request;
      this.command = command;
    }

    /**
     * Optimistic: if memory is behind the log, the append conflicts and the attempt is repeated.
     */
    Uni<T> begin() {
      LiveGame live = cached.live;
      if (live == null) {
        return recovery.fresh(cached, access).chain(this::playUnlessRepeated);
      }
      access.requireOwner(live.agentId());
      cached.reserve(live);
      return playUnlessRepeated(live);
    }

    private Uni<T> playUnlessRepeated(LiveGame live) {
      if (!live.mayHaveSeen(request)) {
        return playOn(live);
      }
      return log.withKey(live.id(), request.key())
          .chain(first -> first.isPresent() ? repeatAnswer(first.get()) : playOn(live));
    }

    private Uni<T> repeatAnswer(LogRecord first) {
      request.requireSameAs(first.request().hash());
      return recovery
          .loadBefore(access, first.sequence())
          .call(
              then ->
                  then.inAContest() ? recovery.withDeadlines(then) : Uni.createFrom().voidItem())
          .chain(then -> workers.on(then, access.cost(), () -> answerAgain(then, first)));
    }

    private T answerAgain(LiveGame then, LogRecord first) {
      Effect<T> effect = command.applyTo(then);
      then.advanceTo(first);
      return effect.answer().apply(then);
    }

    private Uni<T> playOn(LiveGame live) {
      if (live.hasEnded()) {
        ApiError refusal =
            ApiError.of(409, "This game has already ended.")
                .with("outcome", OutcomeJson.write(live.game().outcome()));
        live.endedHeader().forEach(refusal::header);
        throw refusal;
      }
      if (!command.isSlow() && !live.isHeavy()) {
        return apply(live);
      }
      // A miss shows the deadline and does not move it. An organiser can, at any time.
      Uni<LiveGame> ready =
          live.inAContest() || live.hasWaited(Timeouts.LEAST_DOWNTIME)
              ? recovery.withDeadlines(live)
              : Uni.createFrom().item(live);
      return ready
          .chain(() -> workers.on(live, access.cost(), () -> apply(live)))
          .chain(stored -> stored);
    }

    /** The answer is made before the commit, so that nothing can refuse a turn that is stored. */
    private Uni<T> apply(LiveGame live) {
      String spent = access.spentBudget();
      if (spent != null) {
        requireFewNames(spent, ActionCodec.encode(command.listed()), command.listed().size());
      }
      int turn = live.game().turn();
      // Until the commit, memory is ahead of the log and must not be found by anyone.
      cached.live = null;
      Effect<T> effect;
      try {
        effect = rules.record(() -> command.applyTo(live));
      } catch (ApiError refusal) {
        if (live.game().turn() != turn) {
          throw refusal;
        }
        cached.live = live;
        return refuseUnlessStale(live, refusal);
      }
      LogRecord record = live.recordOf(spent == null ? effect : effect.withTextCut(spent), request);
      if (spent != null) {
        requireFewNames(spent, record.actions(), effect.actions().size());
      }
      live.advanceTo(record);
      T answer = sight.record(() -> effect.answer().apply(live));
      return commits
          .append(record)
          .chain(
              won ->
                  won
                      ? committed(live, record, effect.actions().size(), answer)
                      : afterLostRace(live));
    }

    /** A refusal appends nothing, so memory may be stale without a conflict to show it. */
    private Uni<T> refuseUnlessStale(LiveGame live, ApiError refusal) {
      int judgedAt = live.sequence();
      return recovery
          .fresh(cached, access)
          .chain(
              current ->
                  current.sequence() == judgedAt
                      ? Uni.createFrom().failure(refusal)
                      : playUnlessRepeated(current));
    }

    private Uni<T> committed(LiveGame live, LogRecord record, int played, T answer) {
      cached.live = live;
      turns.increment(played);
      outbox.add(record);
      changes.announce(live.id());
      chargeFor(record, played, live.guest());
      latency.record(System.nanoTime() - askedAt, TimeUnit.NANOSECONDS);
      return Uni.createFrom().item(answer);
    }

    /** A bare action leaves one byte once it is compacted, so only a guest pays for its row. */
    private void chargeFor(LogRecord record, int played, boolean guest) {
      int text = record.textBytes();
      if (guest || text > 0 || record.actions().length > 1) {
        // Item names count twice, since the game's ending carries them to every service again.
        access
            .cost()
            .addStored(
                text
                    + record.actions().length
                    + nameBytes(record.actions(), played)
                    + (guest ? ROW_BYTES : 0));
      }
    }

    private Uni<T> afterLostRace(LiveGame live) {
      if (++lostRaces > MAX_LOST_RACES) {
        throw ApiError.unavailable("Too many requests are changing this game at once.");
      }
      return recovery
          .isPastItsClose(live)
          .chain(late -> late ? timeOut().chain(this::begin) : begin());
    }

    /** So that a late turn is told the game's ending. Another writer may have ended it first. */
    private Uni<UUID> timeOut() {
      return Uni.createFrom()
          .deferred(
              new Attempt<>(
                      cached, access, RequestId.unique(), Command.end(Ending.TIMEOUT, LiveGame::id))
                  ::begin)
          .onFailure(ApiError.class)
          .recoverWithItem(access.gameId());
    }
  }

  /** An action takes one byte, unless it names an item or a distance. */
  private static int nameBytes(byte[] actions, int turns) {
    return actions.length - turns;
  }

  private static void requireFewNames(String spentBudget, byte[] actions, int turns) {
    if (nameBytes(actions, turns) > NAME_BYTES_PAST_A_BUDGET) {
      throw ApiError.of(
              413,
              "The " + spentBudget + " budget has no room for the item names in these actions.")
          .with("budget", spentBudget);
    }
  }
}

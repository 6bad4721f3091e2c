package dev.undercroft.sessions.play;

import dev.undercroft.service.errors.ApiError;
import dev.undercroft.sessions.SessionSettings;
import dev.undercroft.sessions.games.GameIds;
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
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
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
  private static final Duration[] BUCKETS =
      LongStream.of(1, 2, 5, 10, 25, 50, 100, 250, 1000, 5000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  private final GameCache cache;
  private final Recovery recovery;
  private final TurnLog log;
  private final GroupCommit commits;
  private final Outbox outbox;
  private final ChangeNotifier changes;
  private final Timer rules;
  private final Timer sight;
  private final Timer latency;
  private final Counter turns;

  /**
   * Who asks for which game.
   *
   * @param agentId null for the arena itself, which may touch any game
   */
  public record Access(UUID gameId, @Nullable UUID agentId) {
    public static Access byArena(UUID gameId) {
      return new Access(gameId, null);
    }

    private void check(LiveGame live) {
      if (agentId != null && !agentId.equals(live.agentId())) {
        throw GameIds.notFound();
      }
    }
  }

  LiveGames(
      SessionSettings settings,
      Recovery recovery,
      TurnLog log,
      GroupCommit commits,
      Outbox outbox,
      ChangeNotifier changes,
      MeterRegistry meters) {
    this.cache =
        new GameCache(
            settings.inMemory(), Runtime.getRuntime().maxMemory() * PERCENT_OF_HEAP / 100);
    this.recovery = recovery;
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
    return serially(access, cached -> fresh(cached, access).map(view));
  }

  /** The same for a view that would hold up the event loop, such as one that searches routes. */
  public <T> Uni<T> readSlowly(Access access, Function<LiveGame, T> view) {
    return serially(
        access,
        cached -> fresh(cached, access).emitOn(Infrastructure.getDefaultWorkerPool()).map(view));
  }

  public <T> Uni<T> play(Access access, RequestId request, Command<T> command) {
    return serially(access, cached -> new Attempt<>(cached, access, request, command).begin());
  }

  /** How many turns this copy has played since it started. */
  public long turnsPlayed() {
    return (long) turns.count();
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
    }
    cache.release(gameId, cached);
  }

  private Uni<LiveGame> fresh(CachedGame cached, Access access) {
    LiveGame known = cached.live;
    return (known == null ? recovery.load(access.gameId()) : recovery.catchUp(known))
        .invoke(live -> cached.live = live)
        .invoke(access::check);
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
        return fresh(cached, access).chain(this::playUnlessRepeated);
      }
      access.check(live);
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
          .loadBefore(first.gameId(), first.sequence())
          .map(
              then -> {
                Effect<T> effect = command.applyTo(then);
                then.advanceTo(first);
                return effect.answer().apply(then);
              });
    }

    private Uni<T> playOn(LiveGame live) {
      if (live.hasEnded()) {
        ApiError refusal =
            ApiError.of(409, "This game has already ended.")
                .with("outcome", OutcomeJson.write(live.game().outcome()));
        live.endedHeader().forEach(refusal::header);
        throw refusal;
      }
      return onSuitableThread(() -> apply(live));
    }

    /** A slow command's work leaves the event loop. */
    private Uni<T> onSuitableThread(Supplier<Uni<? extends T>> work) {
      Uni<T> result = Uni.createFrom().deferred(work);
      return command.isSlow()
          ? result.runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
          : result;
    }

    private Uni<T> apply(LiveGame live) {
      Effect<T> effect;
      try {
        effect = rules.record(() -> command.applyTo(live));
      } catch (ApiError refusal) {
        return refuseUnlessStale(live, refusal);
      }
      LogRecord record = live.recordOf(effect, request);
      // Until the commit, memory is ahead of the log and must not be found by anyone.
      cached.live = null;
      return commits
          .append(record)
          .chain(won -> won ? committed(live, record, effect) : afterLostRace());
    }

    /** A refusal appends nothing, so memory may be stale without a conflict to show it. */
    private Uni<T> refuseUnlessStale(LiveGame live, ApiError refusal) {
      int judgedAt = live.sequence();
      return fresh(cached, access)
          .chain(
              current ->
                  current.sequence() == judgedAt
                      ? Uni.createFrom().failure(refusal)
                      : playUnlessRepeated(current));
    }

    private Uni<T> committed(LiveGame live, LogRecord record, Effect<T> effect) {
      live.advanceTo(record);
      cached.live = live;
      turns.increment(effect.actions().size());
      outbox.add(record);
      changes.announce(live.id());
      return onSuitableThread(() -> answer(live, effect));
    }

    private Uni<T> answer(LiveGame live, Effect<T> effect) {
      T answer = sight.record(() -> effect.answer().apply(live));
      latency.record(System.nanoTime() - askedAt, TimeUnit.NANOSECONDS);
      return Uni.createFrom().item(answer);
    }

    private Uni<T> afterLostRace() {
      if (++lostRaces > MAX_LOST_RACES) {
        throw ApiError.unavailable("Too many requests are changing this game at once.");
      }
      return begin();
    }
  }
}

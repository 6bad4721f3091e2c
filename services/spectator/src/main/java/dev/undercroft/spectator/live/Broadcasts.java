package dev.undercroft.spectator.live;

import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.background.Workers;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Outages;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.playback.CallLog;
import dev.undercroft.spectator.playback.ListedCall;
import dev.undercroft.spectator.playback.Playback;
import dev.undercroft.spectator.playback.Recordings;
import dev.undercroft.spectator.playback.Seeker;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * The games that this copy's viewers watch; no other game's rules are run. They follow the
 * database, not Kafka, so any copy can show any game: at once if this copy stored the turn, and
 * within {@link #POLL_MILLIS} if another did.
 */
@Singleton
public class Broadcasts {
  /** A viewer, or a broadcast, that is further behind than this skips to the present. */
  static final int MAX_TURNS_BEHIND = 5000;

  private static final int MAX_GAMES = 500;
  private static final int TURNS_PER_STEP = 250;
  private static final long POLL_MILLIS = 80;
  private static final long OUTAGE_PAUSE_MILLIS = 1000;

  private static final class Watched {
    final CompletableFuture<Broadcast> broadcast;
    int viewers;

    Watched(CompletableFuture<Broadcast> broadcast) {
      this.broadcast = broadcast;
    }
  }

  /** The live figures of one copy. */
  public record Load(int watchedGames, int viewers, long backlogBytes) {}

  private final GamePoller poller;
  private final Recordings recordings;
  private final Seeker seeker;
  private final CallLog callLog;
  private final Workers workers = new Workers("stream-seek", 2, 4096);
  private final Map<UUID, Watched> watched = new HashMap<>();
  private final Semaphore changes = new Semaphore(0);
  private final Thread follower = new Thread(this::followUntilStopped, "broadcasts");

  Broadcasts(GamePoller poller, Recordings recordings, Seeker seeker, CallLog callLog) {
    this.poller = poller;
    this.recordings = recordings;
    this.seeker = seeker;
    this.callLog = callLog;
  }

  void start(@Observes StartupEvent unused) {
    follower.setDaemon(true);
    follower.start();
  }

  void stop(@Observes ShutdownEvent unused) {
    follower.interrupt();
  }

  public synchronized void notifyChanged(Collection<UUID> games) {
    if (games.stream().anyMatch(watched::containsKey)) {
      changes.release();
    }
  }

  public synchronized Load load() {
    return new Load(
        watched.size(),
        watched.values().stream().mapToInt(game -> game.viewers).sum(),
        open().values().stream().mapToLong(Broadcast::backlogBytes).sum());
  }

  /** Unless this throws, the caller must {@link #leave}, whatever becomes of the result. */
  synchronized Uni<Broadcast> join(PublicGame game) {
    Watched entry = watched.get(game.gameId());
    if (entry == null) {
      if (watched.size() >= MAX_GAMES) {
        throw ApiError.unavailable("Too many games are being watched. Try again shortly.");
      }
      Uni<Broadcast> opening = workers.call(() -> new Broadcast(game, latestPlayback(game)));
      entry = new Watched(opening.subscribeAsCompletionStage());
      watched.put(game.gameId(), entry);
      changes.release();
    }
    entry.viewers++;
    // A copy, so that one viewer's cancelling does not cancel it for the others.
    return Uni.createFrom().completionStage(entry.broadcast.copy());
  }

  synchronized void leave(UUID gameId) {
    watched.computeIfPresent(gameId, (id, entry) -> --entry.viewers == 0 ? null : entry);
  }

  /** The next turns for one viewer that resumes from before the backlog. */
  Uni<Chunk> missedTurns(PublicGame game, int after) {
    return workers.call(
        () -> {
          Seeker.Segment segment = seeker.seen(game, after, TURNS_PER_STEP);
          Buffer events = Buffer.buffer();
          for (int i = 0;
              i < segment.turns().size() && events.length() < Backlog.MAX_BYTES / 4;
              i++) {
            events.appendBuffer(StreamEvents.turn(segment.playback().play(segment.turns().get(i))));
          }
          return new Chunk(events, segment.playback().turn(), false);
        });
  }

  private Playback latestPlayback(PublicGame game) {
    return seeker.seen(game, game.turn(), 0).playback();
  }

  private synchronized boolean isWatched() {
    return !watched.isEmpty();
  }

  private synchronized Map<UUID, Broadcast> open() {
    Map<UUID, Broadcast> open = new HashMap<>();
    watched.forEach(
        (id, entry) -> {
          if (entry.broadcast.isDone() && !entry.broadcast.isCompletedExceptionally()) {
            open.put(id, entry.broadcast.join());
          }
        });
    return open;
  }

  private void followUntilStopped() {
    try {
      while (true) {
        if (changes.tryAcquire(isWatched() ? POLL_MILLIS : Long.MAX_VALUE, TimeUnit.MILLISECONDS)) {
          changes.drainPermits();
        }
        try {
          followAll(open());
        } catch (RuntimeException failure) {
          Scheduler.logFailure("Following games", failure);
          Thread.sleep(OUTAGE_PAUSE_MILLIS);
        }
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private void followAll(Map<UUID, Broadcast> open) {
    if (open.isEmpty()) {
      return;
    }
    for (PublicGame game : poller.latest(open)) {
      Broadcast broadcast = open.get(game.gameId());
      if (broadcast != null && !broadcast.isBroken()) {
        followOrMarkBroken(game, broadcast);
      }
    }
  }

  private void followOrMarkBroken(PublicGame game, Broadcast broadcast) {
    try {
      follow(game, broadcast);
    } catch (RuntimeException failure) {
      if (Outages.isOutage(failure)) {
        throw failure;
      }
      Scheduler.logFailure("Showing game " + game.gameId(), failure);
      broadcast.markBroken();
    }
  }

  private void follow(PublicGame game, Broadcast broadcast) {
    int behind = game.turn() - broadcast.turn();
    PublicGame shown = broadcast.game();
    boolean moderated =
        game.reasoningHidden() != shown.reasoningHidden()
            || game.titleHidden() != shown.titleHidden();
    int callsBehind = game.calls() - broadcast.calls();
    if (Math.max(behind, callsBehind) > MAX_TURNS_BEHIND || moderated) {
      broadcast.jump(game, latestPlayback(game));
      return;
    }
    int lastCall = broadcast.calls() + Math.min(callsBehind, TURNS_PER_STEP);
    List<ListedCall> calls = callLog.listed(game, broadcast.calls(), lastCall, ListedCall.PREVIEW);
    // No turn may get ahead of its call.
    int lastTurn =
        lastCall < game.calls() ? calls.get(calls.size() - 1).call().turn() : game.turn();
    int turns = Math.min(lastTurn - broadcast.turn(), TURNS_PER_STEP);
    broadcast.advance(
        game, calls, turns > 0 ? recordings.turnsAfter(game, broadcast.turn(), turns) : List.of());
    if (Math.max(behind, callsBehind) > TURNS_PER_STEP) {
      changes.release();
    }
  }
}

package dev.undercroft.spectator.live;

import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Outages;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.playback.CallLog;
import dev.undercroft.spectator.playback.ListedCall;
import dev.undercroft.spectator.playback.Recordings;
import dev.undercroft.spectator.playback.Seeker;
import jakarta.enterprise.context.Dependent;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * A thread that plays some broadcasts forward. It follows the database, not Kafka, so any copy can
 * show any game: at once if this copy stored the turn, and within {@link #POLL_MILLIS} if another
 * did.
 */
@Dependent
class Follower {
  private static final int CALLS_PER_STEP = 250;
  private static final long POLL_MILLIS = 80;
  private static final long OUTAGE_PAUSE_MILLIS = 1000;

  /** Shared by the backlogs of all its games. */
  private static final long BACKLOG_BYTES = Runtime.getRuntime().maxMemory() / 12;

  private final GamePoller poller;
  private final Recordings recordings;
  private final Seeker seeker;
  private final CallLog callLog;
  private final Map<UUID, Broadcast> broadcasts = new ConcurrentHashMap<>();
  private final Semaphore changes = new Semaphore(0);
  private final Thread thread = new Thread(this::followUntilStopped);

  Follower(GamePoller poller, Recordings recordings, Seeker seeker, CallLog callLog) {
    this.poller = poller;
    this.recordings = recordings;
    this.seeker = seeker;
    this.callLog = callLog;
  }

  void start(String name) {
    thread.setName(name);
    thread.setDaemon(true);
    thread.start();
  }

  void stop() {
    thread.interrupt();
  }

  void add(UUID gameId, Broadcast broadcast) {
    broadcasts.put(gameId, broadcast);
    changes.release();
  }

  void remove(UUID gameId) {
    broadcasts.remove(gameId);
  }

  void notifyChanged(UUID gameId) {
    if (broadcasts.containsKey(gameId)) {
      changes.release();
    }
  }

  private void followUntilStopped() {
    try {
      while (true) {
        if (changes.tryAcquire(
            broadcasts.isEmpty() ? Long.MAX_VALUE : POLL_MILLIS, TimeUnit.MILLISECONDS)) {
          changes.drainPermits();
        }
        try {
          followAll(Map.copyOf(broadcasts));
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
        broadcast.trimTo(BACKLOG_BYTES / open.size());
      }
    }
  }

  private void followOrMarkBroken(PublicGame game, Broadcast broadcast) {
    try {
      follow(game, broadcast);
    } catch (RuntimeException failure) {
      // A missed deadline is a 503 too, but no outage.
      if (Outages.isOutage(failure) && !(failure instanceof ApiError)) {
        throw failure;
      }
      Scheduler.logFailure("Showing game " + game.gameId(), failure);
      broadcast.markBroken();
    }
  }

  private void follow(PublicGame game, Broadcast broadcast) {
    Pace pace = broadcast.pace();
    int behind = game.turn() - broadcast.turn();
    int callsBehind = game.calls() - broadcast.calls();
    PublicGame shown = broadcast.game();
    boolean moderated =
        game.reasoningHidden() != shown.reasoningHidden()
            || game.titleHidden() != shown.titleHidden();
    if (Math.max(behind, callsBehind) > pace.maxTurnsBehind() || moderated) {
      var cost =
          RequestCost.inBackground("streams", Duration.ofSeconds(RequestCost.DEADLINE_SECONDS));
      broadcast.jump(game, seeker.seen(game, game.turn(), 0, cost).playback());
      return;
    }
    int lastCall = broadcast.calls() + Math.min(callsBehind, CALLS_PER_STEP);
    List<ListedCall> calls = callLog.listed(game, broadcast.calls(), lastCall, ListedCall.PREVIEW);
    // No turn may get ahead of its call.
    int lastTurn =
        lastCall < game.calls() ? calls.get(calls.size() - 1).call().turn() : game.turn();
    int turns = Math.min(lastTurn - broadcast.turn(), pace.turnsPerStep());
    broadcast.advance(
        game, calls, turns > 0 ? recordings.turnsAfter(game, broadcast.turn(), turns) : List.of());
    if (behind > pace.turnsPerStep() || callsBehind > CALLS_PER_STEP) {
      changes.release();
    }
  }
}

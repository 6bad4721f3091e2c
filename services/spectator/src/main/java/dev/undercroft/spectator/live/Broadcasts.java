package dev.undercroft.spectator.live;

import static dev.undercroft.service.background.Workers.await;

import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.background.Workers;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Outages;
import dev.undercroft.spectator.catalogue.Catalogue;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.recording.Projector;
import dev.undercroft.spectator.recording.Recordings;
import dev.undercroft.spectator.recording.Reel;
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
  private static final int TURNS_A_STEP = 250;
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

  private final Catalogue catalogue;
  private final Recordings recordings;
  private final Projector projector;
  private final Workers workers = new Workers("stream-seek", 2, 4096);
  private final Map<UUID, Watched> watched = new HashMap<>();
  private final Semaphore news = new Semaphore(0);
  private final Thread follower = new Thread(this::followUntilStopped, "broadcasts");

  Broadcasts(Catalogue catalogue, Recordings recordings, Projector projector) {
    this.catalogue = catalogue;
    this.recordings = recordings;
    this.projector = projector;
  }

  void start(@Observes StartupEvent unused) {
    follower.setDaemon(true);
    follower.start();
  }

  void stop(@Observes ShutdownEvent unused) {
    follower.interrupt();
  }

  public synchronized void noticeChangeOf(Collection<UUID> games) {
    if (games.stream().anyMatch(watched::containsKey)) {
      news.release();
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
    Watched entry = watched.get(game.id());
    if (entry == null) {
      if (watched.size() >= MAX_GAMES) {
        throw ApiError.unavailable("Too many games are being watched. Try again shortly.");
      }
      Uni<Broadcast> opening = workers.call(() -> new Broadcast(game, latestReel(game)));
      entry = new Watched(opening.subscribeAsCompletionStage());
      watched.put(game.id(), entry);
      news.release();
    }
    entry.viewers++;
    // A copy, so that one viewer's cancelling does not cancel it for the others.
    return Uni.createFrom().completionStage(entry.broadcast.copy());
  }

  synchronized void leave(UUID gameId) {
    watched.computeIfPresent(gameId, (id, entry) -> --entry.viewers == 0 ? null : entry);
  }

  /** The next turns for one viewer that resumes from before the backlog. */
  Uni<Delivery> missedTurns(PublicGame game, int after) {
    return workers.call(
        () -> {
          Projector.Stretch stretch = projector.seen(game, after, TURNS_A_STEP);
          Buffer events = Buffer.buffer();
          for (int i = 0;
              i < stretch.turns().size() && events.length() < Backlog.MAX_BYTES / 4;
              i++) {
            events.appendBuffer(StreamEvents.turn(stretch.reel().play(stretch.turns().get(i))));
          }
          return new Delivery(events, stretch.reel().turn(), false);
        });
  }

  private Reel latestReel(PublicGame game) {
    return projector.seen(game, game.turn(), 0).reel();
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
        if (news.tryAcquire(isWatched() ? POLL_MILLIS : Long.MAX_VALUE, TimeUnit.MILLISECONDS)) {
          news.drainPermits();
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
    for (PublicGame game : await(catalogue.findAll(open.keySet()))) {
      Broadcast broadcast = open.get(game.id());
      if (broadcast != null && !broadcast.isBroken()) {
        followOrBreakOff(game, broadcast);
      }
    }
  }

  private void followOrBreakOff(PublicGame game, Broadcast broadcast) {
    try {
      follow(game, broadcast);
    } catch (RuntimeException failure) {
      if (Outages.isOutage(failure)) {
        throw failure;
      }
      Scheduler.logFailure("Showing game " + game.id(), failure);
      broadcast.breakOff();
    }
  }

  private void follow(PublicGame game, Broadcast broadcast) {
    int behind = game.turn() - broadcast.turn();
    PublicGame shown = broadcast.game();
    boolean moderated =
        game.reasoningHidden() != shown.reasoningHidden()
            || game.titleHidden() != shown.titleHidden();
    if (behind > MAX_TURNS_BEHIND || moderated) {
      broadcast.jump(game, latestReel(game));
      return;
    }
    broadcast.advance(
        game, behind > 0 ? recordings.turnsAfter(game, broadcast.turn(), TURNS_A_STEP) : List.of());
    if (behind > TURNS_A_STEP) {
      news.release();
    }
  }
}

package dev.undercroft.spectator.live;

import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.playback.GameWorkers;
import dev.undercroft.spectator.playback.Playback;
import dev.undercroft.spectator.playback.Recordings;
import dev.undercroft.spectator.playback.SeekableGame;
import dev.undercroft.spectator.playback.Seeker;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * The games that this copy's viewers watch; no other game's rules are run. Heavy games have a
 * follower of their own, so that they cannot make ordinary ones lag.
 */
@Singleton
public class Broadcasts {
  /** A stream of several does not wait longer than about this for one heavy game. */
  private static final long QUICK_MICROS = 250_000;

  private static final class Watched {
    final Broadcast broadcast;
    final WatchBudget.Charge charge;
    int viewers;

    Watched(Broadcast broadcast, WatchBudget.Charge charge) {
      this.broadcast = broadcast;
      this.charge = charge;
    }
  }

  /** The live figures of one copy. */
  public record Load(
      int watchedGames, int viewers, long backlogBytes, long watchedBytes, long cachedBytes) {}

  private final Recordings recordings;
  private final Seeker seeker;
  private final GameWorkers workers;
  private final Follower ordinary;
  private final Follower heavy;
  private final WatchBudget budget;
  private final Map<UUID, Watched> watched = new HashMap<>();

  Broadcasts(
      Recordings recordings,
      Seeker seeker,
      GameWorkers workers,
      Follower ordinary,
      Follower heavy,
      @ConfigProperty(name = "undercroft.watched-megabytes") Optional<Long> megabytes) {
    this.recordings = recordings;
    this.seeker = seeker;
    this.workers = workers;
    this.ordinary = ordinary;
    this.heavy = heavy;
    this.budget =
        new WatchBudget(
            megabytes.map(size -> size << 20).orElse(Runtime.getRuntime().maxMemory() / 4));
  }

  void start(@Observes StartupEvent unused) {
    ordinary.start("broadcasts");
    heavy.start("heavy-broadcasts");
  }

  void stop(@Observes ShutdownEvent unused) {
    ordinary.stop();
    heavy.stop();
  }

  public void notifyChanged(Collection<UUID> games) {
    games.forEach(ordinary::notifyChanged);
    games.forEach(heavy::notifyChanged);
  }

  public synchronized Load load() {
    return new Load(
        watched.size(),
        watched.values().stream().mapToInt(game -> game.viewers).sum(),
        watched.values().stream().mapToLong(game -> game.broadcast.backlogBytes()).sum(),
        budget.used(),
        recordings.cachedBytes());
  }

  /** A caller that gets the broadcast must {@link #leave} it, and so must not cancel this. */
  Uni<Broadcast> join(PublicGame game, RequestCost cost, boolean oneOfSeveral) {
    Broadcast open = joinIfOpen(game.gameId());
    return open != null
        ? Uni.createFrom().item(open)
        : workers.call(game, cost, () -> open(game, cost, oneOfSeveral));
  }

  synchronized void leave(UUID gameId) {
    Watched entry = watched.get(gameId);
    if (entry != null && --entry.viewers == 0) {
      watched.remove(gameId);
      followerOf(entry.charge).remove(gameId);
      budget.giveBack(entry.charge);
    }
  }

  /** The next turns for one viewer that resumes from before the backlog. */
  Uni<Chunk> missedTurns(Broadcast broadcast, int after, RequestCost cost) {
    PublicGame game = broadcast.game();
    return workers.call(
        game,
        cost,
        () -> {
          Seeker.Segment segment = seeker.seen(game, after, broadcast.pace().turnsPerStep(), cost);
          Buffer events = Buffer.buffer();
          for (int i = 0;
              i < segment.turns().size() && events.length() < Backlog.MAX_BYTES / 4;
              i++) {
            events.appendBuffer(StreamEvents.turn(segment.playback().play(segment.turns().get(i))));
          }
          return new Chunk(events, segment.playback().turn(), false);
        });
  }

  private synchronized @Nullable Broadcast joinIfOpen(UUID gameId) {
    Watched entry = watched.get(gameId);
    if (entry == null) {
      return null;
    }
    entry.viewers++;
    return entry.broadcast;
  }

  private Broadcast open(PublicGame game, RequestCost cost, boolean oneOfSeveral) {
    Broadcast openedMeanwhile = joinIfOpen(game.gameId());
    if (openedMeanwhile != null) {
      return openedMeanwhile;
    }
    SeekableGame seekable = recordings.of(game);
    if (oneOfSeveral && seekable.isHeavy() && seekable.replayMicros() > QUICK_MICROS) {
      throw ApiError.of(413, "This game is too heavy to open beside others. Watch it alone.")
          .with("budget", "cpu");
    }
    var charge = new WatchBudget.Charge(cost.payer(), seekable.playbackBytes(), seekable.isHeavy());
    synchronized (this) {
      budget.check(charge);
    }
    Playback playback = seeker.seen(game, game.turn(), 0, cost).playback();
    return add(
        game.gameId(), new Broadcast(game, playback, Pace.of(seekable.turnMicros())), charge);
  }

  /** Another thread may have opened the game first, and then its broadcast is used. */
  private synchronized Broadcast add(UUID gameId, Broadcast broadcast, WatchBudget.Charge charge) {
    Watched entry = watched.get(gameId);
    if (entry == null) {
      budget.take(charge);
      entry = new Watched(broadcast, charge);
      watched.put(gameId, entry);
      followerOf(charge).add(gameId, broadcast);
    }
    entry.viewers++;
    return entry.broadcast;
  }

  private Follower followerOf(WatchBudget.Charge charge) {
    return charge.heavy() ? heavy : ordinary;
  }
}

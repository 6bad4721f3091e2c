package dev.undercroft.spectator.playback;

import dev.undercroft.service.costs.FairWorkers;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.spectator.catalogue.PublicGame;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Supplier;

/**
 * The threads that play stored games for callers. All heavy games share one, so they cannot delay
 * ordinary ones, however many callers ask for them.
 */
@Singleton
public class GameWorkers {
  private final Recordings recordings;

  /** A crowd behind one address may arrive at a game together, so the queue is long. */
  private final FairWorkers ordinary = new FairWorkers("games", 2, 4096);

  private final FairWorkers heavy = new FairWorkers("heavy-games", 1, 64);

  GameWorkers(Recordings recordings) {
    this.recordings = recordings;
  }

  public <T> Uni<T> call(PublicGame game, RequestCost cost, Supplier<T> work) {
    return call(game, cost, ordinary, work);
  }

  /** For slow work, which has threads of its own unless the game is heavy. */
  public <T> Uni<T> call(PublicGame game, RequestCost cost, FairWorkers own, Supplier<T> work) {
    return ordinary
        .call(cost, () -> recordings.of(game).isHeavy())
        .chain(isHeavy -> (isHeavy ? heavy : own).call(cost, work));
  }
}

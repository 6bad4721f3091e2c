package dev.undercroft.spectator.race;

import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.playback.GameWorkers;
import dev.undercroft.spectator.playback.Recordings;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Function;

/** Does work on a racer's turns, on the threads that suit its game. */
@Singleton
class Runs {
  private final Recordings recordings;
  private final GameWorkers workers;
  private final ParGames parGames;

  Runs(Recordings recordings, GameWorkers workers, ParGames parGames) {
    this.recordings = recordings;
    this.workers = workers;
    this.parGames = parGames;
  }

  <T> Uni<T> with(PublicGame game, boolean par, RequestCost cost, Function<Run, T> work) {
    return par
        ? parGames.of(game, cost).chain(run -> workers.call(game, cost, () -> work.apply(run)))
        : workers.call(game, cost, () -> work.apply(stored(game)));
  }

  private Run stored(PublicGame game) {
    return new Run(
        game,
        false,
        recordings.of(game),
        game.turn(),
        game.finished() ? game.outcome().ending() : null,
        turns -> recordings.latestReasoning(game, turns));
  }
}

package dev.undercroft.spectator.race;

import static java.util.stream.Collectors.toMap;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.undercroft.bots.Bot;
import dev.undercroft.bots.Decision;
import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Outcome;
import dev.undercroft.service.costs.FairWorkers;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.playback.Recordings;
import dev.undercroft.spectator.playback.SeekableGame;
import dev.undercroft.trials.Trials;
import dev.undercroft.views.wire.Observer;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * Plays par's game in a finished game's dungeon: the explorer's, or in a trial the solver's. It is
 * the same every time, so it is kept only in memory, and no list or ranking ever hears of it.
 */
@Singleton
class ParGames {
  /** Above the built-in rulesets' turn caps. A level may allow far more turns than are worth it. */
  static final int MAX_TURNS = 15_000;

  private static final int BYTES_A_DECISION = 120;
  private static final int UNFINISHED = 4;

  private record Key(UUID gameId, boolean titleHidden) {}

  private record Played(SeekableGame turns, List<Decision> decisions, Ending ending) {
    int weight() {
      return turns.fullWeight() + BYTES_A_DECISION * decisions.size();
    }

    Run runIn(PublicGame game) {
      return new Run(game, true, turns, decisions.size(), ending, this::reasoning);
    }

    private Map<Integer, String> reasoning(List<Integer> wanted) {
      return wanted.stream()
          .filter(turn -> turn > 0)
          .collect(toMap(turn -> turn, turn -> decisions.get(turn - 1).reasoning()));
    }
  }

  private record Attempt(Game game, Supplier<Decision> player, List<Decision> decisions) {}

  private final Recordings recordings;

  /** A bot may think for seconds, so it delays no other work on games. */
  private final FairWorkers worker = new FairWorkers("par", 1, 64);

  private final Cache<Key, Played> played =
      Caffeine.newBuilder()
          .maximumWeight(Runtime.getRuntime().maxMemory() / 16)
          .<Key, Played>weigher((key, game) -> game.weight())
          .expireAfterAccess(Duration.ofMinutes(10))
          .build();

  /** An attempt that runs out of time is continued by the next request. */
  private final Cache<Key, Attempt> begun =
      Caffeine.newBuilder()
          .maximumSize(UNFINISHED)
          .expireAfterAccess(Duration.ofMinutes(1))
          .build();

  ParGames(Recordings recordings) {
    this.recordings = recordings;
  }

  Uni<Run> of(PublicGame game, RequestCost cost) {
    if (!game.finished()) {
      throw new IllegalStateException("Par would give away a running game's secrets");
    }
    Key key = new Key(game.gameId(), game.titleHidden());
    Played known = played.getIfPresent(key);
    return known != null
        ? Uni.createFrom().item(known.runIn(game))
        : worker.call(cost, () -> played.get(key, unused -> play(key, game, cost)).runIn(game));
  }

  private Played play(Key key, PublicGame listed, RequestCost cost) {
    SeekableGame original = recordings.of(listed);
    Attempt earlier = begun.asMap().remove(key);
    Attempt attempt = earlier != null ? earlier : begin(original.gameAt(0, cost));
    Game game = attempt.game();
    try {
      while (!game.over() && game.turn() < MAX_TURNS) {
        cost.check();
        Decision decision = attempt.player().get();
        game.play(decision.action());
        attempt.decisions().add(decision);
      }
    } catch (ApiError outOfTime) {
      begun.put(key, attempt);
      throw outOfTime;
    }
    return new Played(
        original.withActions(attempt.decisions().stream().map(Decision::action).toList()),
        attempt.decisions(),
        game.outcome() instanceof Outcome.Ended ended ? ended.ending() : Ending.TIMEOUT);
  }

  private static Attempt begin(Game game) {
    if (game.dungeon().trial() != null) {
      Iterator<Decision> solution =
          Trials.solve(game.ruleset(), game.dungeon()).actions().stream()
              .map(action -> new Decision(action, "Following the solver's plan."))
              .iterator();
      return new Attempt(game, solution::next, new ArrayList<>());
    }
    Bot bot = ReferenceBot.EXPLORER.create(game.ruleset(), game.dungeon().seed());
    return new Attempt(game, () -> bot.decide(new Observer(game.knowledge())), new ArrayList<>());
  }
}

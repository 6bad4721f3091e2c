package dev.undercroft.sessions.start;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonCodec;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.engine.Track;
import dev.undercroft.events.TrialTag;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.identity.Caller;
import dev.undercroft.sessions.RulesetCatalogue;
import dev.undercroft.sessions.dungeons.DungeonOrders;
import dev.undercroft.sessions.dungeons.ReadyDungeon;
import dev.undercroft.sessions.dungeons.SecretSeeds;
import dev.undercroft.sessions.dungeons.Stock;
import dev.undercroft.sessions.play.GameWorkers;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Objects;

/** Finds the dungeon that a create asks for. */
@Singleton
class DungeonPicker {
  /** What a chosen seed is charged for mapgen's time. */
  private static final Duration MAKING_A_FLOOR = Duration.ofMillis(5);

  private final RulesetCatalogue rulesets;
  private final Stock stock;
  private final DungeonOrders orders;
  private final GameWorkers workers;
  private final TrialMaker trials;

  DungeonPicker(
      RulesetCatalogue rulesets,
      Stock stock,
      DungeonOrders orders,
      GameWorkers workers,
      TrialMaker trials) {
    this.rulesets = rulesets;
    this.stock = stock;
    this.orders = orders;
    this.workers = workers;
    this.trials = trials;
  }

  Uni<InitialState> pick(Caller caller, GameOptions options, RequestCost cost) {
    TrialTag trial = options.trial();
    if (trial != null) {
      return trials.make(trial, options, cost);
    }
    RulesetRef ruleset = rulesetFor(caller, options);
    if (ruleset.equals(RulesetRef.TRIALS)) {
      throw TrialMaker.noSuchFamily();
    }
    Track track = options.track() == null ? Track.named(caller.track()) : options.track();
    if (options.seed() == null && options.level() == null) {
      return stock
          .take(ruleset)
          .invoke(cost::renewDeadline)
          .map(dungeon -> InitialState.secret(dungeon, track));
    }
    String seed = Objects.requireNonNullElseGet(options.seed(), SecretSeeds::random);
    return make(DungeonSource.ofNewGame(ruleset, seed, options.level(), options.levelIndex()), cost)
        .map(dungeon -> InitialState.chosen(dungeon, track));
  }

  /** A level is read here and not by mapgen, so that one that is refused is never in Kafka. */
  private Uni<ReadyDungeon> make(DungeonSource source, RequestCost cost) {
    String level = source.level();
    if (level == null) {
      cost.addCpu(MAKING_A_FLOOR.multipliedBy(Rulesets.load(source.ruleset()).floors().size()));
      return orders.fetch(source).invoke(cost::renewDeadline);
    }
    return workers.readLevel(level, cost, () -> readLevel(source));
  }

  private static ReadyDungeon readLevel(DungeonSource source) {
    try {
      return new ReadyDungeon(
          source, DungeonCodec.encode(Dungeons.make(Rulesets.load(source.ruleset()), source)));
    } catch (BadInput fault) {
      throw ApiError.invalid("level", String.valueOf(fault.getMessage()));
    }
  }

  private RulesetRef rulesetFor(Caller caller, GameOptions options) {
    String otherwise = options.level() == null ? caller.ruleset() : RulesetCatalogue.OF_LEVELS;
    return rulesets.named(options.ruleset() == null ? otherwise : options.ruleset()).ref();
  }
}

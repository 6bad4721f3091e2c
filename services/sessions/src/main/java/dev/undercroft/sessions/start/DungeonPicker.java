package dev.undercroft.sessions.start;

import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.engine.Track;
import dev.undercroft.service.identity.Caller;
import dev.undercroft.sessions.RulesetCatalogue;
import dev.undercroft.sessions.dungeons.DungeonOrders;
import dev.undercroft.sessions.dungeons.SecretSeeds;
import dev.undercroft.sessions.dungeons.Stock;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Objects;

/** Finds the dungeon that a create asks for. */
@Singleton
class DungeonPicker {
  /** It alone has everything that a level can draw. */
  private static final String RULESET_OF_LEVELS = "depths";

  private final RulesetCatalogue rulesets;
  private final Stock stock;
  private final DungeonOrders orders;

  DungeonPicker(RulesetCatalogue rulesets, Stock stock, DungeonOrders orders) {
    this.rulesets = rulesets;
    this.stock = stock;
    this.orders = orders;
  }

  Uni<InitialState> pick(Caller caller, GameOptions options) {
    RulesetRef ruleset = rulesetFor(caller, options);
    Track track = options.track() == null ? Track.named(caller.track()) : options.track();
    if (options.seed() == null && options.level() == null) {
      return stock.take(ruleset).map(dungeon -> InitialState.secret(dungeon, track));
    }
    String seed = Objects.requireNonNullElseGet(options.seed(), SecretSeeds::random);
    return orders
        .fetch(DungeonSource.ofNewGame(ruleset, seed, options.level(), options.levelIndex()))
        .map(dungeon -> InitialState.chosen(dungeon, track));
  }

  private RulesetRef rulesetFor(Caller caller, GameOptions options) {
    String otherwise = options.level() == null ? caller.ruleset() : RULESET_OF_LEVELS;
    return rulesets.named(options.ruleset() == null ? otherwise : options.ruleset()).ref();
  }
}

package dev.undercroft.sessions.start;

import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.service.identity.Caller;
import dev.undercroft.sessions.RulesetCatalogue;
import dev.undercroft.sessions.dungeons.Orders;
import dev.undercroft.sessions.dungeons.SecretSeeds;
import dev.undercroft.sessions.dungeons.Stock;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Objects;

/** Finds the dungeon that a create asks for. */
@Singleton
class FreshOpenings {
  /** It alone has everything that a level can draw. */
  private static final String RULESET_OF_LEVELS = "depths";

  private final RulesetCatalogue rulesets;
  private final Stock stock;
  private final Orders orders;

  FreshOpenings(RulesetCatalogue rulesets, Stock stock, Orders orders) {
    this.rulesets = rulesets;
    this.stock = stock;
    this.orders = orders;
  }

  Uni<Opening> open(Caller caller, Wishes wishes) {
    RulesetRef ruleset = rulesetFor(caller, wishes);
    if (wishes.seed() == null && wishes.level() == null) {
      return stock.take(ruleset).map(Opening::secret);
    }
    String seed = Objects.requireNonNullElseGet(wishes.seed(), SecretSeeds::random);
    return orders
        .fetch(new DungeonSource(ruleset, seed, wishes.level(), wishes.levelIndex()))
        .map(Opening::chosen);
  }

  private RulesetRef rulesetFor(Caller caller, Wishes wishes) {
    String otherwise = wishes.level() == null ? caller.ruleset() : RULESET_OF_LEVELS;
    return rulesets.named(wishes.ruleset() == null ? otherwise : wishes.ruleset()).ref();
  }
}

package dev.undercroft.bots.tactics;

import dev.undercroft.bots.Decision;
import dev.undercroft.bots.memory.Mind;
import dev.undercroft.bots.memory.Prices;
import dev.undercroft.bots.memory.Routes;
import dev.undercroft.bots.memory.Tile;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.RuleSwitch;
import dev.undercroft.engine.kinds.Step;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Actions with their reasons, and the price of a step. */
final class Moves {
  private static final int ROCK_PRICE = 6;
  private static final int FOE_PRICE = 8;
  private static final int HAZARD_PRICE = 30;

  /** One for each set of the three choices below, so that a journey can tell them apart. */
  private static final List<Prices> PRICES = IntStream.range(0, 8).mapToObj(Moves::prices).toList();

  private static final int AT_ANY_COST = 1;
  private static final int WITH_KEY = 2;
  private static final int SMASHING = 4;

  private Moves() {}

  /** Ways that spring no trap and break no boulder. */
  static Routes careful(Mind mind) {
    return new Routes(mind.here(), carefulPrices(mind));
  }

  static Prices carefulPrices(Mind mind) {
    return PRICES.get(means(mind));
  }

  static Prices recklessPrices(Mind mind) {
    return PRICES.get(means(mind) | AT_ANY_COST);
  }

  /** The first step to a tile that the routes have reached. */
  static Decision toward(Mind mind, Routes routes, Tile goal, String why) {
    return step(mind, routes.stepsTo(goal).getFirst(), why);
  }

  /** Enters the next tile, or clears what stands on it. */
  static Decision step(Mind mind, Tile next, String why) {
    Direction way = mind.here().towards(next);
    if (next.foe() != null || next.step() == Step.PUSH) {
      return new Decision(new Action.Attack(way), why);
    }
    if (next.marked() || next.underRockfall()) {
      return waitHere("Something is about to land on the next tile.");
    }
    return new Decision(new Action.Move(way), why);
  }

  static Decision waitHere(String why) {
    return new Decision(Action.WAIT, why);
  }

  static Decision use(String item, String why) {
    return new Decision(new Action.Use(item), why);
  }

  static @Nullable Decision use(@Nullable ItemKind item, String why) {
    return item == null ? null : use(item.name(), why);
  }

  static Decision equip(ItemKind item, String why) {
    return new Decision(new Action.Equip(item.name()), why);
  }

  /** Whether a step onto the tile is a plain one that ends unharmed. */
  static boolean safe(Tile tile) {
    return tile.open()
        && tile.foe() == null
        && tile.step() != Step.SPRING
        && !tile.marked()
        && !tile.underRockfall();
  }

  private static int means(Mind mind) {
    return (mind.pack().find(Category.KEY) != null ? WITH_KEY : 0)
        | (mind.lore().rules().on(RuleSwitch.SMASHING) ? SMASHING : 0);
  }

  private static Prices prices(int choices) {
    int hazard = (choices & AT_ANY_COST) != 0 ? HAZARD_PRICE : Routes.IMPASSABLE;
    boolean smashes = (choices & SMASHING) != 0;
    return new Prices(
        passage ->
            switch (passage) {
              case CLEAR -> 1;
              case DIRT -> 2;
              case FOE -> FOE_PRICE;
              case TRAP -> hazard;
              case ROCK -> smashes ? ROCK_PRICE : Routes.IMPASSABLE;
              case BOULDER -> smashes ? hazard : Routes.IMPASSABLE;
              case LOCK -> (choices & WITH_KEY) != 0 ? 2 : Routes.IMPASSABLE;
              case BLOCKED -> Routes.IMPASSABLE;
            });
  }
}

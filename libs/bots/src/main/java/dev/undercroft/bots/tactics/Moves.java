package dev.undercroft.bots.tactics;

import dev.undercroft.bots.Decision;
import dev.undercroft.bots.memory.Mind;
import dev.undercroft.bots.memory.Routes;
import dev.undercroft.bots.memory.Tile;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.RuleSwitch;
import dev.undercroft.engine.kinds.Step;
import org.jspecify.annotations.Nullable;

/** Actions with their reasons, and the price of a step. */
final class Moves {
  private static final int ROCK_PRICE = 6;
  private static final int FOE_PRICE = 8;
  private static final int HAZARD_PRICE = 30;

  private Moves() {}

  /** Ways that spring no trap and break no boulder. */
  static Routes careful(Mind mind) {
    return routes(mind, Routes.IMPASSABLE);
  }

  static Routes atAnyCost(Mind mind) {
    return routes(mind, HAZARD_PRICE);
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

  private static Routes routes(Mind mind, int hazard) {
    boolean hasKey = mind.pack().find(Category.KEY) != null;
    boolean smashes = mind.lore().rules().on(RuleSwitch.SMASHING);
    return new Routes(mind.here(), tile -> price(tile, hazard, hasKey, smashes));
  }

  private static int price(Tile tile, int hazard, boolean hasKey, boolean smashes) {
    if (tile.prop() == null && tile.foe() != null) {
      return FOE_PRICE;
    }
    return switch (tile.step()) {
      case WALK, COLLECT, OPEN -> 1;
      case DIG -> 2;
      case SPRING -> hazard;
      case PUSH -> !smashes ? Routes.IMPASSABLE : tile.prop() == Role.ROCK ? ROCK_PRICE : hazard;
      case UNLOCK -> hasKey ? 2 : Routes.IMPASSABLE;
      case TOGGLE_LAMP, PULL, BLOCKED -> Routes.IMPASSABLE;
    };
  }
}

package dev.undercroft.bots.tactics;

import dev.undercroft.bots.Decision;
import dev.undercroft.bots.memory.Foe;
import dev.undercroft.bots.memory.Mind;
import dev.undercroft.bots.memory.Routes;
import dev.undercroft.bots.memory.Tile;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.FloorPlan;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Trait;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Goes to the nearest thing worth a visit: loot, a monster, a gem, a brazier or unseen ground. */
public final class Errands implements Tactic {
  /** What has been the goal for this many turns cannot be had. */
  private static final int PATIENCE = 120;

  private static final int CHASE = 30;

  /**
   * With fewer turns of food than this, only what is close by is worth leaving the way down for.
   */
  private static final int SHORT_OF_FOOD = 250;

  private static final int CLOSE_BY = 8;
  private static final int WORTH_THE_WALK = 30;

  private final boolean thorough;
  private final Map<Object, Integer> turnsSpent = new HashMap<>();

  /** A thorough bot picks its fights and clears each floor; another stops at the first stairs. */
  public Errands(boolean thorough) {
    this.thorough = thorough;
  }

  @Override
  public @Nullable Decision decide(Mind mind) {
    Routes routes = Moves.careful(mind);
    boolean leaving =
        (!thorough || mind.provisions() < SHORT_OF_FOOD) && mind.chart().showsTheWayOn();
    int reach =
        leaving
            ? CLOSE_BY
            : mind.chart().showsTheWayOn() && !hidesTreasure(mind)
                ? WORTH_THE_WALK
                : Integer.MAX_VALUE;
    Tile goal = routes.nearest(tile -> attracts(mind, tile, leaving), reach);
    if (goal == null) {
      return null;
    }
    Foe foe = goal.foe();
    if (foe != null && prey(mind, foe)) {
      turnsSpent.merge(foe, foe.tile().distance(mind.here()) > 1 ? 1 : 0, Integer::sum);
      return Moves.toward(
          mind,
          routes,
          goal,
          (foe.alert() ? "Going for the " : "Creeping up on the ") + foe.kind().name() + ".");
    }
    turnsSpent.merge(goal, 1, Integer::sum);
    String loot = loot(mind, goal);
    if (loot != null) {
      return fetch(mind, routes, goal, loot);
    }
    Tile brazier = brazier(mind, goal);
    if (brazier != null && goal.equals(mind.here())) {
      return Moves.step(mind, brazier, "Lighting the brazier.");
    }
    return Moves.toward(
        mind,
        routes,
        goal,
        goal.prop() == Role.GEM
            ? "Digging for a gem."
            : brazier != null ? "That brazier could be lit." : "Exploring.");
  }

  private static boolean hidesTreasure(Mind mind) {
    List<FloorPlan> plans = mind.lore().ruleset().floors();
    if (plans.isEmpty()) {
      return false; // A trial is made from no plan.
    }
    FloorPlan plan = plans.get(Math.min(mind.floor(), plans.size()) - 1);
    return plan.lockedDoors() + plan.vaultBoulders() + plan.mineGems() > 0;
  }

  private boolean attracts(Mind mind, Tile tile, boolean leaving) {
    Foe foe = tile.foe();
    if (foe != null) {
      return prey(mind, foe);
    }
    boolean wanted =
        loot(mind, tile) != null
            || (!leaving && tile.prop() != Role.ROCK && tile.bordersUnknown())
            || (thorough && tile.prop() == Role.GEM && mind.healthPercent() > 40)
            || brazier(mind, tile) != null;
    return wanted && turnsSpent.getOrDefault(tile, 0) < PATIENCE;
  }

  private boolean prey(Mind mind, Foe foe) {
    if (foe.kind().has(Trait.SEALS_PORTAL) && (foe.alert() || !thorough)) {
      return true;
    }
    int chased = turnsSpent.getOrDefault(foe, 0);
    return chased < (foe.alert() ? CHASE : PATIENCE)
        && (!thorough
            || foe.alert()
            || foe.tile().distance(mind.here()) == 1
            || Odds.cost(mind, foe) * 2 < mind.player().hp());
  }

  private @Nullable Tile brazier(Mind mind, Tile beside) {
    for (int i = 0; thorough && beside.open() && i < beside.neighbours().size(); i++) {
      Tile tile = beside.neighbours().get(i);
      if (tile.ground() == Role.LAMP && mind.rewards(Deed.LIGHT_LAMP)) {
        return tile;
      }
    }
    return null;
  }

  /** An item on the tile that is worth having, and that the pack has or can make room for. */
  private @Nullable String loot(Mind mind, Tile tile) {
    for (int above = 0; above < tile.loot().size(); above++) {
      String name = tile.loot().get(above);
      int worth = Worth.of(mind, name, false);
      if (worth > 0
          && (isGold(mind, name)
              || above < mind.pack().room()
              || (thorough && above == 0 && worth > Worth.of(mind, leastWanted(mind), true)))) {
        return name;
      }
    }
    return null;
  }

  private Decision fetch(Mind mind, Routes routes, Tile goal, String name) {
    Tile here = mind.here();
    if (mind.pack().room() == 0 && !isGold(mind, name) && goal.distance(here) <= 1) {
      // What is dropped lands on top of a pile, so it is dropped beside the prize, and left there.
      Tile aside =
          goal.equals(here)
              ? here.neighbours().stream().filter(Moves::safe).findFirst().orElse(null)
              : null;
      if (aside != null) {
        return Moves.step(mind, aside, "Making room.");
      }
      turnsSpent.put(here, PATIENCE);
      return new Decision(new Action.Drop(leastWanted(mind)), "Making room for the " + name + ".");
    }
    return goal.equals(here)
        ? new Decision(Action.PICKUP, "Taking the " + name + ".")
        : Moves.toward(mind, routes, goal, "Fetching the " + name + ".");
  }

  private static boolean isGold(Mind mind, String name) {
    ItemKind kind = mind.lore().item(name);
    return kind != null && kind.category() == Category.GOLD;
  }

  private static String leastWanted(Mind mind) {
    return Collections.min(
        mind.pack().names(), Comparator.comparingInt(name -> Worth.of(mind, name, true)));
  }
}

package dev.undercroft.bots.tactics;

import dev.undercroft.bots.Decision;
import dev.undercroft.bots.memory.Feature;
import dev.undercroft.bots.memory.Foe;
import dev.undercroft.bots.memory.Journey;
import dev.undercroft.bots.memory.Mind;
import dev.undercroft.bots.memory.PerFloor;
import dev.undercroft.bots.memory.Tile;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.FloorPlan;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Trait;
import java.util.Arrays;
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
  private final Journey journey =
      new Journey(Feature.FOE | Feature.LOOT | Feature.GEM | Feature.FRONTIER | Feature.BY_A_LAMP);

  /** By a tile's place. */
  private PerFloor<Map<Integer, Integer>> turnsSpent = new PerFloor<>(HashMap::new, HashMap::new);

  /** The turns spent going for each monster, by its id. */
  private int[] chased = {};

  /** A thorough bot picks its fights and clears each floor; another stops at the first stairs. */
  public Errands(boolean thorough) {
    this.thorough = thorough;
  }

  @Override
  public Tactic copy() {
    Errands copy = new Errands(thorough);
    copy.turnsSpent = turnsSpent.copy();
    copy.chased = chased.clone();
    return copy;
  }

  @Override
  public @Nullable Decision decide(Mind mind) {
    boolean leaving =
        (!thorough || mind.provisions() < SHORT_OF_FOOD) && mind.chart().showsTheWayOn();
    int reach =
        leaving
            ? CLOSE_BY
            : mind.chart().showsTheWayOn() && !hidesTreasure(mind)
                ? WORTH_THE_WALK
                : Integer.MAX_VALUE;
    Tile goal =
        journey.nearest(
            mind.here(), Moves.carefulPrices(mind), tile -> attracts(mind, tile, leaving), reach);
    if (goal == null) {
      return null;
    }
    Foe foe = goal.foe();
    if (foe != null && prey(mind, foe)) {
      chased = foe.id() < chased.length ? chased : Arrays.copyOf(chased, 2 * foe.id());
      chased[foe.id()] += foe.tile().distance(mind.here()) > 1 ? 1 : 0;
      return Moves.step(
          mind,
          journey.nextStep(),
          (foe.alert() ? "Going for the " : "Creeping up on the ") + foe.kind().name() + ".");
    }
    spent(mind).merge(goal.place(), 1, Integer::sum);
    String loot = loot(mind, goal);
    if (loot != null) {
      return fetch(mind, goal, loot);
    }
    Tile brazier = brazier(mind, goal);
    if (brazier != null && goal.equals(mind.here())) {
      return Moves.step(mind, brazier, "Lighting the brazier.");
    }
    return Moves.step(
        mind,
        journey.nextStep(),
        goal.prop() == Role.GEM
            ? "Digging for a gem."
            : brazier != null ? "That brazier could be lit." : "Exploring.");
  }

  private Map<Integer, Integer> spent(Mind mind) {
    return turnsSpent.on(mind.floor());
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
    return wanted && spent(mind).getOrDefault(tile.place(), 0) < PATIENCE;
  }

  private boolean prey(Mind mind, Foe foe) {
    if (foe.kind().has(Trait.SEALS_PORTAL) && (foe.alert() || !thorough)) {
      return true;
    }
    int turns = foe.id() < chased.length ? chased[foe.id()] : 0;
    return turns < (foe.alert() ? CHASE : PATIENCE)
        && (!thorough
            || foe.alert()
            || foe.tile().distance(mind.here()) == 1
            || Odds.cost(mind, foe) * 2 < mind.player().hp());
  }

  private @Nullable Tile brazier(Mind mind, Tile beside) {
    if (!thorough
        || !beside.hasAny(Feature.BY_A_LAMP)
        || !beside.open()
        || !mind.rewards(Deed.LIGHT_LAMP)) {
      return null;
    }
    for (Tile tile : beside.neighbours()) {
      if (tile.ground() == Role.LAMP) {
        return tile;
      }
    }
    return null;
  }

  /** An item on the tile that is worth having, and that the pack has or can make room for. */
  private @Nullable String loot(Mind mind, Tile tile) {
    List<String> pile = tile.loot();
    for (int above = 0; above < pile.size(); above++) {
      String name = pile.get(above);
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

  private Decision fetch(Mind mind, Tile goal, String name) {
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
      spent(mind).put(here.place(), PATIENCE);
      return new Decision(new Action.Drop(leastWanted(mind)), "Making room for the " + name + ".");
    }
    return goal.equals(here)
        ? new Decision(Action.PICKUP, "Taking the " + name + ".")
        : Moves.step(mind, journey.nextStep(), "Fetching the " + name + ".");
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

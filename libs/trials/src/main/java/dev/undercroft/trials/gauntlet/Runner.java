package dev.undercroft.trials.gauntlet;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The player after some turns of a route.
 *
 * @param food -1 in a trial without hunger
 * @param taken the course's supplies that have been picked up, as bits
 * @param sprung the traps that have been sprung, as bits
 * @param action that led here from the runner {@code before}
 */
record Runner(
    int tile,
    int hp,
    int food,
    int potions,
    int rations,
    int taken,
    long sprung,
    Action action,
    @Nullable Runner before) {
  private static final Action DRINK = new Action.Use(Course.POTION);
  private static final Action EAT = new Action.Use(Course.RATION);

  static Runner at(int tile, int hp, int food) {
    return new Runner(tile, hp, food, 0, 0, 0, 0, Action.WAIT, null);
  }

  static Runner of(Knowledge known) {
    PlayerState player = known.player();
    int potions = (int) known.pack().stream().filter(it -> it.name().equals(Course.POTION)).count();
    int rations = known.pack().size() - potions;
    int tile = player.y() * known.width() + player.x();
    return new Runner(tile, player.hp(), player.food(), potions, rations, 0, 0, Action.WAIT, null);
  }

  /** The step that ends the trial, before hunger can bite. */
  Runner leave(Action move, int portal) {
    return new Runner(portal, hp, food, potions, rations, taken, sprung, move, this);
  }

  Runner step(Action move, int to, int damage, long trap) {
    return turn(move, to, hp - damage, food, potions, rations, taken, sprung | trap);
  }

  Runner pickUp(int supply, boolean potion) {
    int more = potion ? 1 : 0;
    return turn(
        Action.PICKUP,
        tile,
        hp,
        food,
        potions + more,
        rations + 1 - more,
        taken | 1 << supply,
        sprung);
  }

  Runner drink(int maxHp) {
    int healed = Math.min(maxHp, hp + Course.HEALS);
    return turn(DRINK, tile, healed, food, potions - 1, rations, taken, sprung);
  }

  Runner eat() {
    return turn(EAT, tile, hp, food + Course.FEEDS, potions, rations - 1, taken, sprung);
  }

  /** Whether a step to this tile would only undo the last. */
  boolean cameFrom(int other) {
    return before != null && before.tile == other;
  }

  /** Hit points and turns of food, with those in the pack. */
  int reserves() {
    return hp + Course.HEALS * potions + food + Course.FEEDS * rations;
  }

  List<Action> route() {
    List<Action> actions = new ArrayList<>();
    for (Runner at = this; at.before != null; at = at.before) {
      actions.add(at.action);
    }
    Collections.reverse(actions);
    return actions;
  }

  private Runner turn(
      Action action, int tile, int hp, int food, int potions, int rations, int taken, long sprung) {
    int left = food > 0 ? food - 1 : food;
    return new Runner(
        tile, left == 0 ? hp - 1 : hp, left, potions, rations, taken, sprung, action, this);
  }
}

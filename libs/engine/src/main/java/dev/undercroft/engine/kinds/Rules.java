package dev.undercroft.engine.kinds;

import dev.undercroft.engine.Options;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A ruleset's stages, numbers and switches. Immutable. The engine plays by them, and views, bots
 * and the guide ask them, so that no rule is stated twice.
 */
@SuppressWarnings("EnumOrdinal") // Numbers are read on every turn, so they lie in an array.
public final class Rules {
  /** The rules of every ruleset that sets none. They never change. */
  public static final Rules DEFAULT = defaults();

  private final List<Stage> stages;
  private final int[] numbers;
  private final EnumSet<RuleSwitch> switchedOn;

  private Rules(List<Stage> stages, int[] numbers, EnumSet<RuleSwitch> switchedOn) {
    this.stages = stages;
    this.numbers = numbers;
    this.switchedOn = switchedOn;
  }

  private static Rules defaults() {
    EnumSet<RuleSwitch> on = EnumSet.allOf(RuleSwitch.class);
    on.removeIf(rule -> !rule.byDefault());
    return new Rules(
        Stage.DEFAULT,
        Arrays.stream(RuleNumber.values()).mapToInt(RuleNumber::byDefault).toArray(),
        on);
  }

  public Rules with(RuleNumber rule, int value) {
    if (value < rule.least() || value > rule.most()) {
      throw new IllegalArgumentException(
          rule + " must be from " + rule.least() + " to " + rule.most() + ", not " + value);
    }
    int[] changed = numbers.clone();
    changed[rule.ordinal()] = value;
    return new Rules(stages, changed, switchedOn);
  }

  public Rules with(RuleSwitch rule, boolean on) {
    EnumSet<RuleSwitch> changed = switchedOn.clone();
    if (on) {
      changed.add(rule);
    } else {
      changed.remove(rule);
    }
    return new Rules(stages, numbers, changed);
  }

  public Rules withStages(List<Stage> inOrder) {
    if (Set.copyOf(inOrder).size() < inOrder.size()) {
      throw new IllegalArgumentException("a stage is listed twice: " + inOrder);
    }
    return new Rules(List.copyOf(inOrder), numbers, switchedOn);
  }

  /** What follows the player's action, in order. */
  public List<Stage> stages() {
    return stages;
  }

  public boolean has(Stage stage) {
    return stages.contains(stage);
  }

  public int number(RuleNumber rule) {
    return numbers[rule.ordinal()];
  }

  public boolean on(RuleSwitch rule) {
    return switchedOn.contains(rule);
  }

  /** The damage of a blow or shot, where luck is within the damage spread either side of 0. */
  public int damage(int attack, int defense, int luck) {
    return Math.max(number(RuleNumber.LEAST_DAMAGE), attack - defense + luck);
  }

  /** The hit points that a status costs on each turn. */
  public int damageFrom(Status status) {
    int damage =
        switch (status) {
          case POISONED -> number(RuleNumber.POISON_DAMAGE);
          case BURNING -> number(RuleNumber.FIRE_DAMAGE);
          case ASLEEP, CONFUSED, HASTED, SLOWED, AFRAID, HIDDEN -> 0;
        };
    return damage > 0 && has(Stage.STATUSES_TICK) ? damage : 0;
  }

  /** Whether a player with so much food is hungry. Food is -1 in a game without hunger. */
  public boolean hungry(int food) {
    return food >= 0 && food <= number(RuleNumber.HUNGRY_AT);
  }

  /** Whether an attack smashes what has this role, on a level with these options. */
  public boolean smashes(Role role, Options options) {
    return role.step() == Step.PUSH && on(RuleSwitch.SMASHING) && !options.winOnButtons();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rules rules
        && stages.equals(rules.stages)
        && Arrays.equals(numbers, rules.numbers)
        && switchedOn.equals(rules.switchedOn);
  }

  @Override
  public int hashCode() {
    return Objects.hash(stages, Arrays.hashCode(numbers), switchedOn);
  }
}

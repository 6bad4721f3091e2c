package dev.undercroft.engine.rules;

import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Seeds;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Seeds chosen for the dice that they give, so that a test can state a chance exactly instead of
 * sampling it. A roll is from 0 to 99, and a chance of N percent comes up on a roll below N.
 */
final class Odds {
  /** Its first six rolls are 75 or more: no chance up to 75% comes up, and blows roll +1. */
  static final String HIGH_ROLLS = firstSeed(6, roll -> roll >= 75);

  /** Its first three rolls are below 10: any chance from 10% comes up, and blows roll -1. */
  static final String LOW_ROLLS = firstSeed(3, roll -> roll < 10);

  private static final List<String> BY_FIRST_ROLL = seedForEachFirstRoll();

  private Odds() {}

  /**
   * A seed that rolls this first. Its second roll is 88 or more, so a random direction is the last
   * one: southwest, or west on a four-way level.
   */
  static String firstRoll(int roll) {
    return BY_FIRST_ROLL.get(roll);
  }

  /** For how many of the hundred first rolls the thing happens. */
  static int percent(Predicate<String> happensWithSeed) {
    return (int) BY_FIRST_ROLL.stream().filter(happensWithSeed).count();
  }

  /** Every result that some first roll gives. */
  static <T> Set<T> outcomes(Function<String, T> resultWithSeed) {
    return BY_FIRST_ROLL.stream().map(resultWithSeed).collect(Collectors.toSet());
  }

  private static String firstSeed(int rolls, IntPredicate wanted) {
    for (int seed = 0; ; seed++) {
      Dice dice = dice(seed);
      if (IntStream.generate(() -> dice.below(100)).limit(rolls).allMatch(wanted)) {
        return Integer.toString(seed);
      }
    }
  }

  private static List<String> seedForEachFirstRoll() {
    Map<Integer, String> seeds = new HashMap<>();
    for (int seed = 0; seeds.size() < 100; seed++) {
      Dice dice = dice(seed);
      int first = dice.below(100);
      if (dice.below(100) >= 88) {
        seeds.putIfAbsent(first, Integer.toString(seed));
      }
    }
    return IntStream.range(0, 100).mapToObj(seeds::get).toList();
  }

  private static Dice dice(int seed) {
    return Seeds.stream(Integer.toString(seed), "dice");
  }
}

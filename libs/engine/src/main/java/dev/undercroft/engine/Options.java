package dev.undercroft.engine;

/**
 * How a hand-made level departs from its ruleset.
 *
 * @param fourWay diagonal steps and blows fail
 * @param allVisible the whole floor is always in view
 * @param winOnButtons a push that leaves a boulder on every button wins; boulders can't be smashed
 * @param provisioned the player has the ruleset's starting kit and its hunger
 * @param turnCap replaces the ruleset's, unless 0
 */
public record Options(
    boolean fourWay, boolean allVisible, boolean winOnButtons, boolean provisioned, int turnCap) {
  public static final Options STANDARD = new Options(false, false, false, true, 0);
  public static final Options SOKOBAN = new Options(true, true, true, false, 100_000);
}

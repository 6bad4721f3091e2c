package dev.undercroft.engine;

import java.util.List;

/**
 * What a trial tells its player before the first move. Nothing in it is secret.
 *
 * @param level from 1
 * @param goal how it is passed, in a sentence
 * @param rules only those that it needs
 */
public record Brief(String family, int level, String goal, List<String> rules) {
  /** A player who sends one move a call can miss this often, and still has every turn. */
  public static final int SPARE_CALLS = 5;

  public Brief {
    rules = List.copyOf(rules);
  }

  /** How many inputs a trial with this turn limit takes, misses included. */
  public static int callLimit(int turnCap) {
    return turnCap + SPARE_CALLS;
  }
}

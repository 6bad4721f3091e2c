package dev.undercroft.cli.system;

import dev.undercroft.engine.BadInput;
import java.math.BigInteger;

/** The seeds of several games or maps that one {@code --seed} starts. */
public final class SeedSeries {
  private static final int MAX_SEED_LENGTH = 200;

  private SeedSeries() {}

  /** From index 0: integers count up, and other seeds get -2, -3 and so on. */
  public static String seed(String first, int index) {
    if (first.isEmpty() || first.length() > MAX_SEED_LENGTH) {
      throw new BadInput("--seed must be 1 to " + MAX_SEED_LENGTH + " characters long");
    }
    if (index == 0) {
      return first;
    }
    return first.matches("-?\\d+")
        ? new BigInteger(first).add(BigInteger.valueOf(index)).toString()
        : first + "-" + (index + 1);
  }
}

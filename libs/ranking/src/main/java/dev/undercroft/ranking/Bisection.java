package dev.undercroft.ranking;

import java.util.function.IntPredicate;

final class Bisection {
  private Bisection() {}

  /** The last of 1 to {@code limit} that passes, or 0, given that those that pass come first. */
  static int lastWhere(int limit, IntPredicate passes) {
    int passing = 0;
    int failing = limit + 1;
    while (failing - passing > 1) {
      int middle = (passing + failing) / 2;
      if (passes.test(middle)) {
        passing = middle;
      } else {
        failing = middle;
      }
    }
    return passing;
  }
}

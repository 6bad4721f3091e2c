package dev.undercroft.procgen;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** The plainest breadth-first search, for tests to judge by. */
final class Floods {
  private Floods() {}

  /** Four-way steps to each tile, or -1. */
  static int[] from(int start, int area, int width, IntPredicate passable) {
    int[] steps = new int[area];
    Arrays.fill(steps, -1);
    steps[start] = 0;
    int[] queue = new int[area];
    queue[0] = start;
    for (int head = 0, tail = 1; head < tail; head++) {
      int at = queue[head];
      for (int next : new int[] {at - 1, at + 1, at - width, at + width}) {
        if (steps[next] < 0 && passable.test(next)) {
          steps[next] = steps[at] + 1;
          queue[tail++] = next;
        }
      }
    }
    return steps;
  }
}

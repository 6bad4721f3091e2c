package dev.undercroft.engine;

import java.util.Collections;
import java.util.List;

/** A stream of random numbers (xoshiro256**) that is the same on every JDK. */
public final class Dice {
  private long a;
  private long b;
  private long c;
  private long d;

  Dice(long a, long b, long c, long d) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
  }

  public long nextLong() {
    long result = Long.rotateLeft(b * 5, 7) * 9;
    long shifted = b << 17;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = Long.rotateLeft(d, 45);
    return result;
  }

  /** From 0 up to, but not including, the bound. */
  public int below(int bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("the bound must be positive: " + bound);
    }
    return (int) (((nextLong() >>> 32) * bound) >>> 32);
  }

  /** Both ends included. */
  public int between(int low, int high) {
    return low + below(high - low + 1);
  }

  public boolean chance(int percent) {
    return below(100) < percent;
  }

  public <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  public void shuffle(List<?> list) {
    for (int i = list.size() - 1; i > 0; i--) {
      Collections.swap(list, i, below(i + 1));
    }
  }

  /** A stream that will give the same numbers as this one. */
  public Dice copy() {
    return new Dice(a, b, c, d);
  }
}

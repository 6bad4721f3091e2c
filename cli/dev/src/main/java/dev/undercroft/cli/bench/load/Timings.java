package dev.undercroft.cli.bench.load;

import java.util.Arrays;

/** Round trips, from any number of threads. */
public final class Timings {
  private long[] nanos = new long[1024];
  private int count;

  public synchronized void add(long took) {
    if (count == nanos.length) {
      nanos = Arrays.copyOf(nanos, count * 2);
    }
    nanos[count++] = took;
  }

  public void addAll(Timings other) {
    Arrays.stream(other.all()).forEach(this::add);
  }

  private synchronized long[] all() {
    return Arrays.copyOf(nanos, count);
  }

  /** In milliseconds, by nearest rank; NaN if there are none. */
  public synchronized double percentile(int percent) {
    if (count == 0) {
      return Double.NaN;
    }
    Arrays.sort(nanos, 0, count);
    return nanos[(int) Math.ceil(count * percent / 100.0) - 1] / 1e6;
  }
}

package dev.undercroft.ranking;

/** Where a true mean may lie, both ends included. */
public record Interval(double low, double high) {
  public double width() {
    return high - low;
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }
}

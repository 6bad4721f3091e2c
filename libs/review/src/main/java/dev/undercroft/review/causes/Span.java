package dev.undercroft.review.causes;

/** Counts the turns on which something held, and keeps the first and the last. */
final class Span {
  private int first;
  private int last;
  private int count;

  void add(int turn) {
    first = count == 0 ? turn : first;
    last = turn;
    count++;
  }

  /** Widens it to hold another's turns too. */
  void cover(Span other) {
    first = count == 0 ? other.first : Math.min(first, other.first);
    last = Math.max(last, other.last);
    count += other.count;
  }

  void clear() {
    count = 0;
  }

  int first() {
    return first;
  }

  int last() {
    return last;
  }

  int count() {
    return count;
  }
}

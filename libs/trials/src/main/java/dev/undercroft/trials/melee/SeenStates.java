package dev.undercroft.trials.melee;

/** A hash set of states, unboxed. Of those that differ only in hit points, it keeps the best. */
final class SeenStates {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private long[] slots = new long[256];
  private int size;

  /** False if it was reached before, with at least as many hit points. */
  boolean add(long state) {
    int slot = slot(state);
    if (State.hp(slots[slot]) >= State.hp(state)) {
      return false;
    }
    size += slots[slot] == State.LOST ? 1 : 0;
    slots[slot] = state;
    if (2 * size > slots.length) {
      grow();
    }
    return true;
  }

  private int slot(long state) {
    long key = State.withHp(state, 0);
    int mask = slots.length - 1;
    int slot = (int) ((key * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != State.LOST && State.withHp(slots[slot], 0) != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[4 * old.length];
    for (long state : old) {
      if (state != State.LOST) {
        slots[slot(state)] = state;
      }
    }
  }
}

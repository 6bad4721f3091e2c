package dev.undercroft.procgen.wfc;

/** The undecided cells, least entropy first. A number drawn for each cell breaks ties. */
final class EntropyHeap {
  private static final int CELL_BITS = 19;
  private static final int NOISE_BITS = 20;

  private final long salt;
  private final long[] heap;

  /** Each cell's place in the heap, from 1; 0 if it is not there. */
  private final int[] places;

  private int size;

  EntropyHeap(int cells, long salt) {
    this.salt = salt;
    heap = new long[cells + 2];
    places = new int[cells];
  }

  boolean isEmpty() {
    return size == 0;
  }

  int least() {
    return cellOf(heap[1]);
  }

  void put(int cell, int entropy) {
    long mixed = (cell + salt) * 0x9e3779b97f4a7c15L;
    long noise = ((mixed ^ (mixed >>> 29)) * 0xbf58476d1ce4e5b9L) >>> (Long.SIZE - NOISE_BITS);
    settle(
        places[cell] == 0 ? ++size : places[cell],
        ((long) entropy << NOISE_BITS | noise) << CELL_BITS | cell);
  }

  void remove(int cell) {
    int place = places[cell];
    if (place != 0) {
      places[cell] = 0;
      long last = heap[size--];
      if (place <= size) {
        settle(place, last);
      }
    }
  }

  private void settle(int from, long key) {
    int place = from;
    for (; place > 1 && heap[place >> 1] > key; place >>= 1) {
      store(place, heap[place >> 1]);
    }
    for (int child = 2 * place; child <= size; child = 2 * place) {
      child += child < size && heap[child + 1] < heap[child] ? 1 : 0;
      if (heap[child] >= key) {
        break;
      }
      store(place, heap[child]);
      place = child;
    }
    store(place, key);
  }

  private void store(int place, long key) {
    heap[place] = key;
    places[cellOf(key)] = place;
  }

  private static int cellOf(long key) {
    return (int) key & ((1 << CELL_BITS) - 1);
  }
}

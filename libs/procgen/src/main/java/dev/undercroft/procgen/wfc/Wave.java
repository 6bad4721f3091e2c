package dev.undercroft.procgen.wfc;

import dev.undercroft.engine.Dice;
import dev.undercroft.procgen.grid.Grid;
import dev.undercroft.procgen.grid.Size;
import dev.undercroft.procgen.grid.Watcher;

/**
 * Which patterns each cell may still take. A cell is the top left tile of its pattern. A rim of
 * empty cells lies all around, which nothing can narrow, so no step needs a check for the edge.
 */
final class Wave {
  private final Patterns patterns;
  private final Size size;
  private final int words;
  private final int columns;
  private final int rows;
  private final int stride;
  private final int[] steps;
  private final long[] sets;
  private final long[] beside;
  private final Trail trail;
  private final EntropyHeap undecided;

  /** A ring of the cells whose neighbours have yet to hear of a change. */
  private final int[] pending;

  private final boolean[] isPending;
  private int head;
  private int tail;

  Wave(Patterns patterns, Size size, Dice dice) {
    this.patterns = patterns;
    this.size = size;
    words = patterns.words;
    columns = size.width() - patterns.n + 1;
    rows = size.height() - patterns.n + 1;
    stride = columns + 1;
    steps = new int[] {-stride, 1, stride, -1};
    int cells = stride * (rows + 2);
    sets = new long[cells * words];
    beside = new long[Patterns.SIDES * words];
    trail = new Trail(sets, words);
    undecided = new EntropyHeap(cells, dice.nextLong());
    pending = new int[2 * Integer.highestOneBit(cells)];
    isPending = new boolean[cells];
  }

  int cells() {
    return columns * rows;
  }

  /** Allows everything that can stand anywhere; false if some cell is left with nothing. */
  boolean open() {
    for (int i = 0; i < cells(); i++) {
      int cell = cellAt(i % columns, i / columns);
      for (int word = 0; word < words; word++) {
        sets[cell * words + word] = -1L >>> Math.max(0, (word + 1) * Long.SIZE - patterns.count());
      }
      announce(cell);
    }
    if (!propagate()) {
      return false;
    }
    for (int i = 0; i < cells(); i++) {
      rank(cellAt(i % columns, i / columns));
    }
    return true;
  }

  boolean collapsed() {
    return undecided.isEmpty();
  }

  /** Gives the cell of least entropy one pattern; false on a contradiction. */
  boolean observe(Dice dice) {
    int cell = undecided.least();
    int pattern = patterns.draw(sets, cell * words, dice);
    trail.beginChoice();
    int mark = trail.length();
    trail.save(cell);
    for (int word = 0; word < words; word++) {
      sets[cell * words + word] = word == pattern / Long.SIZE ? 1L << pattern : 0;
    }
    announce(cell);
    if (!propagate()) {
      return false;
    }
    for (int entry = mark; entry < trail.length(); entry++) {
      rank(trail.cell(entry));
    }
    return true;
  }

  /** Takes back the latest choices, as many of them as are still remembered. */
  void undo(int choices) {
    int end = trail.length();
    trail.undo(choices);
    for (int entry = trail.length(); entry < end; entry++) {
      rank(trail.cell(entry));
    }
  }

  Grid picture() {
    var grid = new Grid(size);
    for (int y = 0; y < size.height(); y++) {
      for (int x = 0; x < size.width(); x++) {
        int column = Math.min(x, columns - 1);
        int row = Math.min(y, rows - 1);
        int cell = cellAt(column, row);
        grid.set(
            grid.at(x, y),
            choices(cell) == 1
                ? patterns.tile(first(cell), x - column, y - row)
                : Watcher.UNDECIDED);
      }
    }
    return grid;
  }

  private boolean propagate() {
    boolean possible = true;
    while (head != tail) {
      int cell = pending[head++ & (pending.length - 1)];
      isPending[cell] = false;
      if (possible) {
        patterns.allowedBeside(sets, cell * words, beside);
        for (int side = 0; side < Patterns.SIDES; side++) {
          possible &= narrow(cell + steps[side], side * words);
        }
      }
    }
    return possible;
  }

  private boolean narrow(int cell, int from) {
    int at = cell * words;
    long lost = 0;
    for (int word = 0; word < words; word++) {
      lost |= sets[at + word] & ~beside[from + word];
    }
    if (lost == 0) {
      return true;
    }
    trail.save(cell);
    long left = 0;
    for (int word = 0; word < words; word++) {
      sets[at + word] &= beside[from + word];
      left |= sets[at + word];
    }
    announce(cell);
    return left != 0;
  }

  private void announce(int cell) {
    if (!isPending[cell]) {
      isPending[cell] = true;
      pending[tail++ & (pending.length - 1)] = cell;
    }
  }

  private void rank(int cell) {
    if (choices(cell) > 1) {
      undecided.put(cell, patterns.entropy(sets, cell * words));
    } else {
      undecided.remove(cell);
    }
  }

  private int choices(int cell) {
    int count = 0;
    for (int word = 0; word < words; word++) {
      count += Long.bitCount(sets[cell * words + word]);
    }
    return count;
  }

  private int first(int cell) {
    int word = 0;
    while (sets[cell * words + word] == 0) {
      word++;
    }
    return word * Long.SIZE + Long.numberOfTrailingZeros(sets[cell * words + word]);
  }

  private int cellAt(int column, int row) {
    return (row + 1) * stride + column;
  }
}

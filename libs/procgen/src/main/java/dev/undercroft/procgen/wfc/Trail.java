package dev.undercroft.procgen.wfc;

import java.util.Arrays;

/**
 * What the wave's cells held before each recent choice. Older choices are forgotten, to bound
 * memory.
 */
final class Trail {
  /** At least this many choices can be taken back, and at most twice as many. */
  static final int DEPTH = 256;

  private final long[] sets;
  private final int words;

  /** The choice during which each cell was last saved. Before the first, nothing is. */
  private final int[] savedIn;

  private final int[] starts = new int[2 * DEPTH];
  private int choicesKept;
  private int choice;
  private int[] cells = new int[1024];
  private long[] before;
  private int length;

  Trail(long[] sets, int words) {
    this.sets = sets;
    this.words = words;
    savedIn = new int[sets.length / words];
    before = new long[cells.length * words];
  }

  int length() {
    return length;
  }

  int cell(int entry) {
    return cells[entry];
  }

  void beginChoice() {
    if (choicesKept == starts.length) {
      forgetOlderHalf();
    }
    starts[choicesKept++] = length;
    choice++;
  }

  void save(int cell) {
    if (savedIn[cell] == choice) {
      return;
    }
    savedIn[cell] = choice;
    if (length == cells.length) {
      cells = Arrays.copyOf(cells, 2 * length);
      before = Arrays.copyOf(before, 2 * length * words);
    }
    for (int word = 0; word < words; word++) {
      before[length * words + word] = sets[cell * words + word];
    }
    cells[length++] = cell;
  }

  /** The entries that were undone can still be read, until the next is saved. */
  void undo(int choices) {
    choicesKept = Math.max(0, choicesKept - choices);
    while (length > starts[choicesKept]) {
      length--;
      System.arraycopy(before, length * words, sets, cells[length] * words, words);
    }
  }

  private void forgetOlderHalf() {
    int forgotten = starts[DEPTH];
    length -= forgotten;
    System.arraycopy(cells, forgotten, cells, 0, length);
    System.arraycopy(before, forgotten * words, before, 0, length * words);
    for (int i = 0; i < DEPTH; i++) {
      starts[i] = starts[DEPTH + i] - forgotten;
    }
    choicesKept = DEPTH;
  }
}

package dev.undercroft.procgen.vaults;

import dev.undercroft.engine.Direction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * A puzzle room of 8×8 tiles or fewer, walls included. A set of tiles is a long, a byte to a row.
 */
record PuzzleBoard(long floor) {
  static final int SIDE = 8;

  static long bit(int tile) {
    return 1L << tile;
  }

  static int offset(Direction way) {
    return way.dy() * SIDE + way.dx();
  }

  /** Where the player can walk from a tile. Steps may be diagonal, as in the game. */
  long reach(int from, long boulders) {
    long free = floor & ~boulders;
    long reached = bit(from);
    for (long before = 0; reached != before; ) {
      before = reached;
      reached = spread(reached) & free;
    }
    return reached;
  }

  /** A shortest walk between two tiles that are joined. */
  List<Direction> walk(int from, int to, long boulders) {
    Deque<Long> rings = new ArrayDeque<>();
    for (long near = bit(to); (near & bit(from)) == 0; near = spread(near) & floor & ~boulders) {
      rings.push(near);
    }
    List<Direction> steps = new ArrayList<>();
    int at = from;
    for (long nearer : rings) {
      for (Direction way : Direction.ALL) {
        if ((nearer & bit(at + offset(way))) != 0) {
          steps.add(way);
          at += offset(way);
          break;
        }
      }
    }
    return steps;
  }

  private static long spread(long tiles) {
    long row = tiles | tiles << 1 | tiles >>> 1;
    return row | row << SIDE | row >>> SIDE;
  }
}

package dev.undercroft.procgen.finish;

import dev.undercroft.procgen.grid.Grid;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Makes a map one piece. Small pockets are filled. The rest grow through the rock at one pace, and
 * where two that are not yet joined meet, the way between them is dug.
 */
final class Tunnels {
  private static final int LEAST_POCKET = 6;

  private final Grid grid;
  private final int[] steps;

  /** The piece that each tile belongs to or was reached from, from 1. */
  private final int[] piece;

  private final int[] cameFrom;
  private final int[] queue;
  private int queued;
  private int pieces;

  private Tunnels(Grid grid) {
    this.grid = grid;
    steps = grid.straightSteps();
    piece = new int[grid.area()];
    cameFrom = new int[grid.area()];
    queue = new int[grid.area()];
  }

  /** The tiles of {@code kept} are never filled. */
  static void connect(Grid grid, BitSet kept) {
    var tunnels = new Tunnels(grid);
    for (int at = 0; at < grid.area(); at++) {
      if (grid.open(at) && tunnels.piece[at] == 0) {
        tunnels.survey(at, kept);
      }
    }
    tunnels.joinPieces();
  }

  private void survey(int from, BitSet kept) {
    int first = queued;
    piece[from] = ++pieces;
    queue[queued++] = from;
    for (int head = first; head < queued; head++) {
      for (int step : steps) {
        int next = queue[head] + step;
        if (piece[next] == 0 && grid.open(next)) {
          piece[next] = pieces;
          queue[queued++] = next;
        }
      }
    }
    if (queued - first < LEAST_POCKET && Arrays.stream(queue, first, queued).noneMatch(kept::get)) {
      for (; queued > first; queued--) {
        grid.set(queue[queued - 1], Grid.WALL);
        piece[queue[queued - 1]] = 0;
      }
      pieces--;
    }
  }

  private void joinPieces() {
    int[] leader = new int[pieces + 1];
    Arrays.setAll(leader, i -> i);
    for (int head = 0, apart = pieces; head < queued && apart > 1; head++) {
      int at = queue[head];
      for (int step : steps) {
        int next = at + step;
        if (piece[next] == 0) {
          reach(next, at);
        } else if (piece[next] != piece[at] && unite(leader, piece[at], piece[next])) {
          digHome(at);
          digHome(next);
          apart--;
        }
      }
    }
  }

  private void reach(int tile, int from) {
    if (grid.get(tile) != Grid.BEDROCK) {
      piece[tile] = piece[from];
      cameFrom[tile] = from;
      queue[queued++] = tile;
    }
  }

  private void digHome(int from) {
    for (int at = from; !grid.open(at); at = cameFrom[at]) {
      grid.set(at, Grid.FLOOR);
    }
  }

  private static boolean unite(int[] leader, int one, int other) {
    int first = leaderOf(leader, one);
    int second = leaderOf(leader, other);
    leader[first] = second;
    return first != second;
  }

  private static int leaderOf(int[] leader, int piece) {
    int at = piece;
    while (leader[at] != at) {
      leader[at] = leader[leader[at]];
      at = leader[at];
    }
    return at;
  }
}

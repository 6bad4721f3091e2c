package dev.undercroft.trials.boulders;

import dev.undercroft.engine.Direction;
import dev.undercroft.trials.planning.Tiles;
import java.util.Arrays;

/** What never moves: the floor and its buttons, and how far a lone boulder is from each button. */
final class Room {
  private static final int NEVER = 1_000;

  final long floor;
  final long buttons;

  /** The tiles from which a boulder can reach some button. */
  final long live;

  /** By button, then by tile. */
  private final int[][] pushes;

  Room(long floor, long buttons) {
    this.floor = floor;
    this.buttons = buttons;
    pushes = new int[Long.bitCount(buttons)][Long.SIZE];
    long reached = 0;
    long rest = buttons;
    for (int[] toButton : pushes) {
      reached |= measure(Long.lowestOneBit(rest), toButton);
      rest &= rest - 1;
    }
    live = reached;
  }

  /** The fewest pushes if nothing were ever in the way: the best matching to buttons. */
  int directPushes(long boulders) {
    int[] tiles = new int[pushes.length];
    long rest = boulders;
    for (int i = 0; i < tiles.length; i++, rest &= rest - 1) {
      tiles[i] = Long.numberOfTrailingZeros(rest);
    }
    int[] least = new int[1 << tiles.length];
    for (int filled = 1; filled < least.length; filled++) {
      int tile = tiles[Integer.bitCount(filled) - 1];
      least[filled] = NEVER;
      for (int left = filled; left != 0; left &= left - 1) {
        int button = Integer.numberOfTrailingZeros(left);
        least[filled] =
            Math.min(least[filled], least[filled ^ (1 << button)] + pushes[button][tile]);
      }
    }
    return least[least.length - 1];
  }

  /** Whether a boulder off its button is in a square of four boulders and walls, and so stuck. */
  boolean jammed(long boulders) {
    long solid = boulders | ~floor;
    long pairs = solid & Tiles.west(solid);
    long corners = pairs & Tiles.north(pairs);
    long tops = corners | Tiles.east(corners);
    return ((tops | Tiles.south(tops)) & boulders & ~buttons) != 0;
  }

  private long measure(long button, int[] distances) {
    Arrays.fill(distances, NEVER);
    long reached = 0;
    long edge = button;
    for (int distance = 0; edge != 0; distance++) {
      reached |= edge;
      for (long rest = edge; rest != 0; rest &= rest - 1) {
        distances[Long.numberOfTrailingZeros(rest)] = distance;
      }
      long further = 0;
      for (Direction way : Direction.STRAIGHT) {
        further |= Tiles.behind(edge, way) & floor & Tiles.ahead(floor, way);
      }
      edge = further & ~reached;
    }
    return reached;
  }
}

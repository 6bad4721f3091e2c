package dev.undercroft.trials.patrols;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Patrol;
import dev.undercroft.trials.Chamber;

/** Where one guard stands and what it watches, on each turn of its round. */
final class Guard {
  final Patrol patrol;
  private final int[] tiles;
  private final long[] watched;
  private long walked;
  private long everWatched;

  /** Its patrol must keep to open tiles. */
  Guard(Chamber chamber, Patrol patrol, int sight) {
    this.patrol = patrol;
    tiles = new int[patrol.period()];
    watched = new long[tiles.length];
    for (int turn = 0; turn < tiles.length; turn++) {
      tiles[turn] = chamber.tile(patrol.at(turn));
      int way = Direction.STRAIGHT.indexOf(patrol.facing(turn));
      for (int tile = tiles[turn], ahead = 0;
          tile != Chamber.WALL && ahead <= sight;
          tile = chamber.step(tile, way), ahead++) {
        watched[turn] |= 1L << tile;
      }
      walked |= 1L << tiles[turn];
      everWatched |= watched[turn];
    }
  }

  /** Adds, for each turn, where a move must not end: where it stood, and what it then watches. */
  void forbid(long[] turns) {
    for (int first = 1; first <= tiles.length; first++) {
      long forbidden = 1L << tiles[first - 1] | watched[first % tiles.length];
      for (int turn = first; turn < turns.length; turn += tiles.length) {
        turns[turn] |= forbidden;
      }
    }
  }

  boolean everWatches(int tile) {
    return (everWatched >>> tile & 1) != 0;
  }

  /** Whether the two ever share a tile, or pass through each other. */
  boolean meets(Guard other) {
    int turns = (walked & other.walked) == 0 ? 0 : tiles.length * other.tiles.length;
    for (int turn = 0; turn < turns; turn++) {
      if (tile(turn) == other.tile(turn)
          || (tile(turn) == other.tile(turn + 1) && tile(turn + 1) == other.tile(turn))) {
        return true;
      }
    }
    return false;
  }

  private int tile(int turn) {
    return tiles[turn % tiles.length];
  }
}

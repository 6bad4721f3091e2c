package dev.undercroft.trials.boulders;

import static dev.undercroft.trials.planning.Tiles.ahead;
import static dev.undercroft.trials.planning.Tiles.behind;

import dev.undercroft.engine.Direction;
import dev.undercroft.trials.planning.Tiles;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A breadth-first search backwards from a solved room. Making a trial runs it hundreds of times, so
 * it reuses flat arrays, which is several times as fast as a map of objects.
 */
final class Pulls {
  private static final int MOST_POSITIONS = 8_000;
  private static final int SLOTS = 1 << 14;
  private static final Direction[] WAYS = Direction.STRAIGHT.toArray(Direction[]::new);

  /** A hash table with linear probing: boulders, and the tiles where the player has been then. */
  private final long[] keys = new long[SLOTS];

  private final long[] stood = new long[SLOTS];

  /** The queue: boulders, and what the player can reach. */
  private final long[] boulders = new long[MOST_POSITIONS];

  private final long[] reaches = new long[MOST_POSITIONS];
  private int size;

  /** Positions that all need exactly so many pushes. */
  record Layer(List<Yard> yards, int pushes) {}

  /** The furthest positions that it finds, up to so many pushes from solved. */
  Layer furthest(Room room, int mostPushes) {
    Arrays.fill(keys, 0);
    size = 0;
    for (long rest = room.floor & ~room.buttons; rest != 0; rest &= rest - 1) {
      visit(room, room.buttons, Long.lowestOneBit(rest));
    }
    int first = 0;
    int pushes = 0;
    for (; pushes < mostPushes && size < MOST_POSITIONS; pushes++) {
      int end = size;
      for (int i = first; i < end; i++) {
        pull(room, boulders[i], reaches[i]);
      }
      if (size == end) {
        break;
      }
      first = end;
    }
    return new Layer(
        IntStream.range(first, size)
            .mapToObj(i -> new Yard(room, boulders[i], Long.lowestOneBit(reaches[i])))
            .toList(),
        pushes);
  }

  /** Of the last search. */
  int positions() {
    return size;
  }

  private void pull(Room room, long before, long reach) {
    for (Direction way : WAYS) {
      long stands = reach & ahead(before, way) & behind(reach, way);
      for (long rest = stands; rest != 0; rest &= rest - 1) {
        long stand = Long.lowestOneBit(rest);
        visit(room, before ^ behind(stand, way) ^ stand, ahead(stand, way));
      }
    }
  }

  private void visit(Room room, long key, long player) {
    int slot = (int) Tiles.hash(0, key) & (SLOTS - 1);
    while (keys[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & (SLOTS - 1);
    }
    long before = keys[slot] == 0 ? 0 : stood[slot];
    if ((before & player) == 0 && size < MOST_POSITIONS) {
      long reach = Tiles.flood(player, room.floor & ~key);
      keys[slot] = key;
      stood[slot] = before | reach;
      boulders[size] = key;
      reaches[size++] = reach;
    }
  }
}

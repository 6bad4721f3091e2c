package dev.undercroft.trials.keys;

import dev.undercroft.engine.kinds.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rooms that doors lead to, as a graph. Room 0 is all that can be walked to now. A set of rooms
 * is the bits of a long.
 */
final class Rooms {
  static final int NONE = -1;

  final int count;

  /** The room of each tile, or {@link #NONE}. */
  final int[] at;

  /** The rooms that each has a door to. */
  final long[] doors = new long[Long.SIZE];

  final int[] keys = new int[Long.SIZE];
  final int portal;

  /** The rooms within no door of the portal, within one, and so on. */
  private final long[] nearPortal = new long[Long.SIZE];

  Rooms(Vault vault, int from) {
    at = new int[vault.roles.length];
    Arrays.fill(at, NONE);
    List<Integer> locked = new ArrayList<>();
    fill(vault, from, 0, locked);
    // So that rooms have the same numbers wherever in room 0 the player stands.
    Collections.sort(locked);
    int rooms = 1;
    for (int i = 0; i < locked.size(); i++) {
      long joined = 0;
      for (int side : vault.around(locked.get(i))) {
        if (at[side] == NONE && vault.role(side).walkable()) {
          fill(vault, side, rooms++, locked);
        }
        joined |= at[side] == NONE ? 0 : 1L << at[side];
      }
      for (long rest = joined; rest != 0; rest &= rest - 1) {
        doors[Long.numberOfTrailingZeros(rest)] |= joined ^ Long.lowestOneBit(rest);
      }
    }
    count = rooms;
    int tile = Arrays.asList(vault.roles).indexOf(Role.PORTAL);
    portal = tile < 0 ? NONE : at[tile];
    nearPortal[0] = portal == NONE ? 0 : 1L << portal;
    for (int i = 1; i < count; i++) {
      nearPortal[i] = nearPortal[i - 1] | beyond(nearPortal[i - 1]);
    }
  }

  List<Integer> members(long rooms) {
    return IntStream.range(0, count).filter(room -> (rooms >> room & 1) == 1).boxed().toList();
  }

  /** The rooms one door beyond these. */
  long beyond(long rooms) {
    long beyond = 0;
    for (long rest = rooms; rest != 0; rest &= rest - 1) {
      beyond |= doors[Long.numberOfTrailingZeros(rest)];
    }
    return beyond & ~rooms;
  }

  /** The fewest doors from these rooms to the portal, or {@code count} if no way is known. */
  int doorsToPortal(long rooms) {
    for (int doors = 0; doors < count; doors++) {
      if ((nearPortal[doors] & rooms) != 0) {
        return doors;
      }
    }
    return count;
  }

  private void fill(Vault vault, int tile, int room, List<Integer> locked) {
    at[tile] = room;
    keys[room] += vault.keys[tile];
    for (int next : vault.around(tile)) {
      if (vault.role(next) == Role.LOCKED_DOOR) {
        locked.add(next);
      } else if (at[next] == NONE && vault.role(next).walkable()) {
        fill(vault, next, room, locked);
      }
    }
  }
}

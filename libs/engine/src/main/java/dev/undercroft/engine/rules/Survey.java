package dev.undercroft.engine.rules;

import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Surroundings;
import dev.undercroft.engine.kinds.Role;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.List;

/** {@link Knowledge}'s readings of many tiles, eight at a time: a long holds a byte for each. */
@SuppressWarnings("EnumOrdinal") // Roles are tested as bits.
final class Survey {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;

  /** A bit for each role. */
  private static final int NOT_BARE = ~((1 << Role.FLOOR.ordinal()) | (1 << Role.WALL.ordinal()));

  private Survey() {}

  /** It knows of no threatened tile. */
  static void fill(Surroundings out, World world, Knowledge known, boolean everything) {
    out.clear();
    ground(out, world, everything);
    Floor floor = world.floor;
    Player player = world.player;
    List<Floor.Lying> items = floor.items;
    for (int i = 0; i < items.size(); i++) {
      Floor.Lying lying = items.get(i);
      int place = out.place(lying.x() - player.x, lying.y() - player.y);
      if (place >= 0 && (everything || floor.memory.seen.get(lying.x(), lying.y()))) {
        out.putItem(place, Sightings.of(lying.item(), 0, world.disguises));
      }
    }
    List<Memory.Outdated> outdated = floor.memory.outdated;
    for (int i = 0; i < outdated.size(); i++) {
      Memory.Outdated tile = outdated.get(i);
      int place = out.place(tile.x() - player.x, tile.y() - player.y);
      if (place >= 0) {
        out.putTile(place, known, tile.x(), tile.y());
      }
    }
  }

  /** It knows of no threatened tile. */
  static int nextOfNote(Floor floor, Knowledge known, int from, int y) {
    Ground ground = floor.ground;
    for (int left = floor.memory.nextKnown(from, y, ground.width);
        left < ground.width;
        left = floor.memory.nextKnown(left + Long.BYTES, y, ground.width)) {
      int bits = floor.memory.eightKnown(left, y);
      int doubtful =
          (floor.holdingAround(left, y) >>> Ruleset.SIGHT_RADIUS)
              | floor.memory.eightOutdated(left, y);
      long props = eight(ground.propBytes(), y * ground.width + left);
      int count = Math.min(Long.BYTES, ground.width - left);
      for (int i = 0; i < count; i++, props >>>= Byte.SIZE) {
        // Floor and wall alternate unpredictably, so they are told from the rest without a branch.
        int role = ground.terrain(left + i, y).role().ordinal();
        doubtful |= (-((int) (props & 0xff) | ((NOT_BARE >>> role) & 1)) >>> 31) << i;
      }
      for (bits &= doubtful & ((1 << count) - 1); bits != 0; bits &= bits - 1) {
        int x = left + Integer.numberOfTrailingZeros(bits);
        if (!known.bare(x, y)) {
          return x;
        }
      }
    }
    return ground.width;
  }

  private static void ground(Surroundings out, World world, boolean everything) {
    Ground ground = world.floor.ground;
    Memory memory = world.floor.memory;
    Player player = world.player;
    int left = Math.max(0, player.x - out.radius);
    int right = Math.min(ground.width - 1, player.x + out.radius);
    int bottom = Math.min(ground.height - 1, player.y + out.radius);
    for (int y = Math.max(0, player.y - out.radius); y <= bottom; y++) {
      int row = out.place(left - player.x, y - player.y) - left;
      for (int x = left; x <= right; x += Long.BYTES) {
        int inside = 0xff >>> Math.max(0, x + Long.BYTES - 1 - right);
        int known = everything ? inside : inside & memory.eightKnown(x, y);
        if (known != 0) {
          long each = spread(known);
          long props = eight(ground.propBytes(), y * ground.width + x);
          long kinds = eight(ground.terrainBytes(), y * ground.width + x) + ONES;
          // Indexes are under 128, so the sum sets the top bit of each byte that is not 0.
          long covered = (((props + 0x7f * ONES) >>> 7) & ONES) * 0xff;
          // The zeros that run past the end of a row fall on the next, which is written later.
          LONGS.set(out.terrain, row + x, ((kinds & ~covered) | props) & (each * 0xff));
          LONGS.set(out.sight, row + x, each + spread(known & world.vision.eightSeen(x, y)));
        }
      }
    }
  }

  /** A byte of 0 or 1 for each of eight bits. */
  private static long spread(int bits) {
    return ((((bits * ONES) & 0x8040201008040201L) + 0x7f * ONES) >>> 7) & ONES;
  }

  /** Past the array's end are zeros. */
  private static long eight(byte[] bytes, int from) {
    if (from + Long.BYTES <= bytes.length) {
      return (long) LONGS.get(bytes, from);
    }
    long word = 0;
    for (int i = bytes.length - 1; i >= from; i--) {
      word = word << Byte.SIZE | bytes[i];
    }
    return word;
  }
}

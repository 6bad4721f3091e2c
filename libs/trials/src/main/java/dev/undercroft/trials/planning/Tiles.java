package dev.undercroft.trials.planning;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.trials.Walks;
import java.util.ArrayList;
import java.util.List;

/**
 * Bitboards. A set of tiles is the bits of a long, and one tile is a set with one bit. They cover 8
 * by 7 tiles inside a map's outer wall. A ninth column is always wall, so no shift wraps round.
 */
public final class Tiles {
  /** The bits in a row. */
  public static final int ROW = 9;

  private Tiles() {}

  public static long of(Position at) {
    return 1L << ((at.y() - 1) * ROW + at.x() - 1);
  }

  /** The tiles whose terrain or prop has the role. */
  public static long of(Knowledge known, Role role) {
    long found = 0;
    for (Position at : positions(box(known.width() - 2, known.height() - 2))) {
      var terrain = known.terrain(at.x(), at.y());
      if (known.role(at.x(), at.y()) == role || (terrain != null && terrain.role() == role)) {
        found |= of(at);
      }
    }
    return found;
  }

  public static Position position(long tile) {
    int bit = Long.numberOfTrailingZeros(tile);
    return new Position(bit % ROW + 1, bit / ROW + 1);
  }

  public static List<Position> positions(long tiles) {
    List<Position> positions = new ArrayList<>();
    for (long rest = tiles; rest != 0; rest &= rest - 1) {
      positions.add(position(rest));
    }
    return positions;
  }

  public static void draw(FloorMap.Builder floor, long tiles, Terrain terrain) {
    positions(tiles).forEach(at -> floor.terrain(at.x(), at.y(), terrain));
  }

  public static long box(int width, int height) {
    long tiles = 0;
    for (int y = 0; y < height; y++) {
      tiles |= ((1L << width) - 1) << (y * ROW);
    }
    return tiles;
  }

  public static long north(long tiles) {
    return tiles >>> ROW;
  }

  public static long south(long tiles) {
    return tiles << ROW;
  }

  public static long east(long tiles) {
    return tiles << 1;
  }

  public static long west(long tiles) {
    return tiles >>> 1;
  }

  public static long ahead(long tiles, Direction way) {
    return shift(tiles, way.dy() * ROW + way.dx());
  }

  public static long behind(long tiles, Direction way) {
    return shift(tiles, -way.dy() * ROW - way.dx());
  }

  public static long around(long tiles) {
    return north(tiles) | south(tiles) | east(tiles) | west(tiles);
  }

  /** All that can be walked to. */
  public static long flood(long from, long open) {
    long reached = from;
    for (long edge = from; edge != 0; reached |= edge) {
      edge = around(edge) & open & ~reached;
    }
    return reached;
  }

  /** The steps to the nearest goal, which must be open; -1 if there is no way. */
  public static int distance(long from, long goals, long open) {
    long reached = from;
    int steps = 0;
    for (long edge = from; (edge & goals) == 0; reached |= edge, steps++) {
      edge = around(edge) & open & ~reached;
      if (edge == 0) {
        return -1;
      }
    }
    return steps;
  }

  public static List<Action> walk(long from, long to, long open) {
    Position goal = position(to);
    List<Position> walkable = positions(open);
    return Walks.to(position(from), goal::equals, walkable::contains).orElseThrow();
  }

  /** One of the tiles, or none if there are none. */
  public static long pick(long tiles, Dice dice) {
    long rest = tiles;
    for (int skip = dice.below(Math.max(1, Long.bitCount(tiles))); skip > 0; skip--) {
      rest &= rest - 1;
    }
    return Long.lowestOneBit(rest);
  }

  public static boolean connected(long tiles) {
    return flood(Long.lowestOneBit(tiles), tiles) == tiles;
  }

  /** A connected part of a connected set, left by walling up its tiles at random. */
  public static long carve(long tiles, int size, Dice dice) {
    long room = tiles;
    long untried = room;
    while (Long.bitCount(room) > size) {
      long wall = pick(untried, dice);
      untried ^= wall;
      if (connected(room ^ wall)) {
        room ^= wall;
        untried = room;
      }
    }
    return room;
  }

  /** Adds a set to a 64-bit hash. */
  public static long hash(long soFar, long tiles) {
    long mixed = (soFar ^ tiles) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 29);
  }

  private static long shift(long tiles, int bits) {
    return bits > 0 ? tiles << bits : tiles >>> -bits;
  }
}

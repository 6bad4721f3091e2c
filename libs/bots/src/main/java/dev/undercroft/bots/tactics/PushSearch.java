package dev.undercroft.bots.tactics;

import dev.undercroft.bots.memory.Chart;
import dev.undercroft.bots.memory.Routes;
import dev.undercroft.bots.memory.Tile;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.kinds.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fewest pushes that put a boulder on every button, within the ground around them. The
 * tiles that matter are numbered in reading order, so that a set of them is a few words of bits.
 */
final class PushSearch {
  private static final int MARGIN = 3;
  private static final int MOST_POSITIONS = 20_000;

  /** The boulder, and the tile behind it, are given by their {@link Tile#place()}. */
  record Push(int boulder, int from, Direction way) {}

  /** The boulders, and all the tiles that the player can walk to among them. */
  private record Position(BitSet boulders, BitSet reach) {}

  /** A push that the ground allows, by the numbers of its tiles. */
  private record Shift(int from, int to, Push push) {}

  private record Node(Position position, @Nullable Node before, @Nullable Push push) {}

  private final Map<Tile, Integer> numbers = new HashMap<>();
  private final Set<Tile> ground = new HashSet<>();
  private final BitSet buttons;
  private final BitSet boulders;

  /** For each tile, the pushes of a boulder on it. */
  private final List<List<Shift>> shifts = new ArrayList<>();

  /** For each tile, the ground next to it. */
  private final List<long[]> neighbours = new ArrayList<>();

  private final int words;

  PushSearch(Chart chart, List<Tile> buttons, List<Tile> boulders) {
    List<Tile> pieces = Stream.concat(buttons.stream(), boulders.stream()).toList();
    for (Tile tile : chart.around(pieces, MARGIN)) {
      if ((tile.open() || tile.prop() == Role.BOULDER) && tile.ground() != Role.TRAP) {
        ground.add(tile);
      }
    }
    List<Tile> tiles =
        Stream.concat(ground.stream(), pieces.stream())
            .distinct()
            .sorted(Comparator.comparingInt(Tile::y).thenComparingInt(Tile::x))
            .toList();
    tiles.forEach(tile -> numbers.put(tile, numbers.size()));
    words = (tiles.size() + Long.SIZE - 1) / Long.SIZE;
    this.buttons = setOf(buttons);
    this.boulders = setOf(boulders);
    for (Tile tile : tiles) {
      shifts.add(shiftsOf(tile));
      List<Tile> around = tile.neighbours().stream().filter(ground::contains).toList();
      neighbours.add(Arrays.copyOf(setOf(around).toLongArray(), words));
    }
  }

  /** Empty if there is no way, or none was found within the bound. */
  Deque<Push> solve(Routes routes) {
    BitSet reach = new BitSet();
    routes.nearest(
        tile -> {
          if (ground.contains(tile)) {
            reach.set(numberOf(tile));
          }
          return false;
        });
    Position start = new Position(boulders, reach);
    Set<Position> seen = new HashSet<>(Set.of(start));
    Deque<Node> open = new ArrayDeque<>(List.of(new Node(start, null, null)));
    while (!open.isEmpty() && seen.size() < MOST_POSITIONS) {
      Node node = open.removeFirst();
      BitSet placed = node.position().boulders();
      if (coversTheButtons(placed)) {
        return pushesTo(node);
      }
      for (int at = placed.nextSetBit(0); at >= 0; at = placed.nextSetBit(at + 1)) {
        for (Shift shift : shifts.get(at)) {
          if (node.position().reach().get(shift.from()) && !placed.get(shift.to())) {
            Position next = after(placed, at, shift.to());
            if (seen.add(next)) {
              open.addLast(new Node(next, node, shift.push()));
            }
          }
        }
      }
    }
    return new ArrayDeque<>();
  }

  private int numberOf(Tile tile) {
    return numbers.getOrDefault(tile, -1);
  }

  private BitSet setOf(List<Tile> tiles) {
    BitSet set = new BitSet();
    tiles.forEach(tile -> set.set(numberOf(tile)));
    return set;
  }

  private List<Shift> shiftsOf(Tile boulder) {
    List<Shift> possible = new ArrayList<>();
    for (Direction way : Direction.STRAIGHT) {
      Tile from = boulder.next(Direction.towards(-way.dx(), -way.dy()));
      Tile to = boulder.next(way);
      if (numberOf(from) >= 0 && bears(to) && !cornered(to)) {
        possible.add(
            new Shift(numberOf(from), numberOf(to), new Push(boulder.place(), from.place(), way)));
      }
    }
    return possible;
  }

  private boolean bears(Tile tile) {
    return ground.contains(tile) && tile.ground().bearsProps();
  }

  private boolean cornered(Tile tile) {
    return tile.ground() != Role.BUTTON
        && !(ground.contains(tile.next(Direction.NORTH))
            && ground.contains(tile.next(Direction.SOUTH)))
        && !(ground.contains(tile.next(Direction.EAST))
            && ground.contains(tile.next(Direction.WEST)));
  }

  private boolean coversTheButtons(BitSet placed) {
    for (int at = buttons.nextSetBit(0); at >= 0; at = buttons.nextSetBit(at + 1)) {
      if (!placed.get(at)) {
        return false;
      }
    }
    return true;
  }

  private Position after(BitSet placed, int from, int to) {
    BitSet moved = (BitSet) placed.clone();
    moved.clear(from);
    moved.set(to);
    return new Position(moved, flood(from, Arrays.copyOf(moved.toLongArray(), words)));
  }

  /** The ground that can be walked to from a tile. */
  private BitSet flood(int start, long[] barred) {
    long[] reach = new long[words];
    long[] spread = new long[words];
    reach[start / Long.SIZE] = 1L << start;
    for (int word = 0; word < words; ) {
      long waiting = reach[word] & ~spread[word];
      if (waiting == 0) {
        word++;
        continue;
      }
      spread[word] |= waiting;
      for (; waiting != 0; waiting &= waiting - 1) {
        long[] around = neighbours.get(word * Long.SIZE + Long.numberOfTrailingZeros(waiting));
        for (int i = 0; i < words; i++) {
          reach[i] |= around[i] & ~barred[i];
        }
      }
      word = 0;
    }
    return BitSet.valueOf(reach);
  }

  private static Deque<Push> pushesTo(Node last) {
    Deque<Push> pushes = new ArrayDeque<>();
    for (Node node = last; node != null && node.push() != null; node = node.before()) {
      pushes.addFirst(node.push());
    }
    return pushes;
  }
}

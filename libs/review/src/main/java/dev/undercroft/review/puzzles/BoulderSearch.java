package dev.undercroft.review.puzzles;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.trials.Outlook;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One best-first search over pushes. It drops only positions that are plainly lost, so if it runs
 * out of positions before it runs out of work, there is no win. Ask it once.
 */
final class BoulderSearch {
  /** What a position costs besides its boulders, which also bounds the memory. */
  private static final int WORK_FOR_A_NODE = 60;

  /** How many pushes so far weigh as much as one that is still to make. */
  private static final int GREED = 3;

  /** A push, with the player where the boulder was. The order breaks ties. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Node(
      int[] boulders,
      int player,
      @Nullable Direction way,
      @Nullable Node before,
      int pushes,
      int rank,
      int order) {}

  private final Warehouse warehouse;
  private final long mostWork;
  private final int[] offsets;
  private final boolean[] occupied;
  private final int[] queue;

  /** The number of the latest flood that reached each tile, and the way by which it did. */
  private final int[] floodedBy;

  private final byte[] reachedBy;
  private final Queue<Node> open =
      new PriorityQueue<>(Comparator.comparingInt(Node::rank).thenComparingInt(Node::order));
  private int floods;
  private int nodes;
  private long work;

  BoulderSearch(Warehouse warehouse, long mostWork) {
    this.warehouse = warehouse;
    this.mostWork = mostWork;
    offsets = warehouse.ways.stream().mapToInt(warehouse::offset).toArray();
    occupied = new boolean[warehouse.tiles];
    queue = new int[warehouse.tiles];
    floodedBy = new int[warehouse.tiles];
    reachedBy = new byte[warehouse.tiles];
  }

  long work() {
    return work;
  }

  /** The boulders are in rising order. */
  Outlook solve(int[] boulders, int player) {
    Node won = search(boulders, player, false);
    return won == null ? Outlook.of(List.of(), work <= mostWork) : Outlook.of(movesTo(won), false);
  }

  /**
   * Whether these boulders, which are fewer than the buttons, can be shown never to be all on one.
   */
  boolean isHopeless(int[] boulders, int player) {
    return search(boulders, player, true) == null && work <= mostWork;
  }

  /** The engine looks for a win only after a push, so a whole level needs at least one. */
  private @Nullable Node search(int[] boulders, int player, boolean wonAsItStands) {
    int needed = Math.min(boulders.length, warehouse.buttonCount);
    Set<IntBuffer> seen = new HashSet<>();
    open.add(new Node(boulders, player, null, null, 0, 0, nodes++));
    while (!open.isEmpty() && work <= mostWork) {
      Node node = open.remove();
      if ((wonAsItStands || node.pushes() > 0) && onButtons(node.boulders()) == needed) {
        return node;
      }
      place(node.boulders(), true);
      int[] key = Arrays.copyOf(node.boulders(), boulders.length + 1);
      key[boulders.length] = flood(node.player());
      if (seen.add(IntBuffer.wrap(key)) && usable(node.boulders()) >= needed) {
        expand(node, needed);
      }
      place(node.boulders(), false);
    }
    return null;
  }

  private void expand(Node node, int needed) {
    int[] boulders = node.boulders();
    boolean allNeeded = boulders.length == needed;
    for (int i = 0; i < boulders.length && work <= mostWork; i++) {
      for (int way = 0; way < Direction.STRAIGHT.size(); way++) {
        int to = boulders[i] + offsets[way];
        if (floodedBy[boulders[i] - offsets[way]] == floods
            && warehouse.isFloor(to)
            && !occupied[to]
            && !(allNeeded && warehouse.pushesToButton(to) == Warehouse.DEAD)) {
          int[] moved = boulders.clone();
          moved[i] = to;
          Arrays.sort(moved);
          int pushes = node.pushes() + 1;
          int rank = pushes + GREED * estimate(moved);
          open.add(
              new Node(moved, boulders[i], warehouse.ways.get(way), node, pushes, rank, nodes++));
          work += WORK_FOR_A_NODE + moved.length;
        }
      }
    }
  }

  private int estimate(int[] boulders) {
    int pushes = 0;
    for (int boulder : boulders) {
      pushes += Math.max(0, warehouse.pushesToButton(boulder));
    }
    return pushes - onButtons(boulders);
  }

  private int onButtons(int[] boulders) {
    int count = 0;
    for (int boulder : boulders) {
      count += warehouse.isButton(boulder) ? 1 : 0;
    }
    return count;
  }

  /** How many of the placed boulders are on a button or may still reach one. */
  private int usable(int[] boulders) {
    int count = 0;
    for (int boulder : boulders) {
      boolean dead = warehouse.pushesToButton(boulder) == Warehouse.DEAD;
      count += warehouse.isButton(boulder) || !(dead || jammed(boulder)) ? 1 : 0;
    }
    work += boulders.length;
    return count;
  }

  /** Whether it is in a square of four boulders and walls, none of which can ever move. */
  private boolean jammed(int boulder) {
    for (int vertical = 0; vertical < 2; vertical++) {
      for (int horizontal = 2; horizontal < 4; horizontal++) {
        int above = boulder + offsets[vertical];
        if (solid(above)
            && solid(boulder + offsets[horizontal])
            && solid(above + offsets[horizontal])) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean solid(int tile) {
    return occupied[tile] || !warehouse.isFloor(tile);
  }

  private void place(int[] boulders, boolean present) {
    for (int boulder : boulders) {
      occupied[boulder] = present;
    }
  }

  /** Marks where the player can walk, and gives the lowest such tile, which stands for them all. */
  private int flood(int from) {
    floodedBy[from] = ++floods;
    queue[0] = from;
    int lowest = from;
    int size = 1;
    for (int i = 0; i < size; i++) {
      lowest = Math.min(lowest, queue[i]);
      for (int way = 0; way < offsets.length; way++) {
        int next = queue[i] + offsets[way];
        if (floodedBy[next] != floods && !solid(next)) {
          floodedBy[next] = floods;
          reachedBy[next] = (byte) way;
          queue[size++] = next;
        }
      }
    }
    work += size;
    return lowest;
  }

  private List<Action> movesTo(Node won) {
    Deque<Action> moves = new ArrayDeque<>();
    for (Node node = won; node.before() != null && node.way() != null; node = node.before()) {
      moves.addFirst(new Action.Move(node.way()));
      Node before = node.before();
      place(before.boulders(), true);
      flood(before.player());
      place(before.boulders(), false);
      int at = node.player() - warehouse.offset(node.way());
      for (; at != before.player(); at -= offsets[reachedBy[at]]) {
        moves.addFirst(new Action.Move(warehouse.ways.get(reachedBy[at])));
      }
    }
    return List.copyOf(moves);
  }
}

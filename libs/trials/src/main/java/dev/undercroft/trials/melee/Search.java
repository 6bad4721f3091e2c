package dev.undercroft.trials.melee;

import static dev.undercroft.trials.Chamber.STAY;
import static dev.undercroft.trials.Chamber.WALL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A beam search of a fight: each turn it extends only the lines that look best. */
final class Search {
  /** Wide enough to win nearly every fight that can be won. */
  static final int WIDE = 128;

  private static final int WAYS = STAY + 1;

  /** Ways to play, and the state that they end in. */
  record Line(List<Integer> ways, long end) {
    static final Line NONE = new Line(List.of(), State.LOST);

    boolean wins() {
      return State.won(end);
    }
  }

  private final Fight fight;
  private final int width;

  // The tree of lines, in the order of turns.
  private long[] states = new long[64];
  private int[] parentsAndWays = new int[64];
  private int size = 1;

  private final SeenStates seen = new SeenStates();
  private boolean dropped;

  /** A line is worth following only if it may end with more hit points than this. */
  private int toBeat;

  /**
   * @param width how many lines it keeps in mind
   */
  Search(Fight fight, long from, int width) {
    this.fight = fight;
    this.width = width;
    states[0] = from;
  }

  /** Widens the beam until it wins or has dropped no line, so it misses no win. */
  static Line solve(Fight fight, int turns) {
    for (int width = WIDE; ; width *= 4) {
      Search search = new Search(fight, fight.start, width);
      Line line = search.best(turns);
      if (line.wins() || !search.dropped) {
        return line;
      }
    }
  }

  /** Whether it has had to forget a line, and so may have missed a win. */
  boolean dropped() {
    return dropped;
  }

  /** The first win that it finds, or else the line of so many turns that looks best. */
  Line best(int turns) {
    int first = 0;
    for (int turn = 0; turn < turns && first < size; turn++) {
      first = extend(first);
      for (int node = first; node < size; node++) {
        if (State.won(states[node])) {
          return line(node);
        }
      }
    }
    return first < size ? line(first) : Line.NONE;
  }

  /** The win that leaves most hit points. */
  Line cheapestWin(int turns) {
    Line cheapest = Line.NONE;
    int first = 0;
    for (int turn = 0; turn < turns && first < size; turn++) {
      first = extend(first);
      for (int node = first; node < size; node++) {
        if (State.won(states[node]) && State.hp(states[node]) > State.hp(cheapest.end())) {
          cheapest = line(node);
          toBeat = State.hp(states[node]);
        }
      }
    }
    return cheapest;
  }

  /** Adds a turn to the lines from this node on, best first, and returns the first new node. */
  private int extend(int first) {
    int end = size;
    long[] next = new long[(end - first) * WAYS];
    long[] ranks = new long[next.length];
    int count = 0;
    for (int node = first; node < end; node++) {
      long state = states[node];
      // Among equals it prefers to wait.
      for (int way = STAY; way >= 0 && !State.won(state); way--) {
        if (fight.chamber.step(State.player(state), way) == WALL) {
          continue;
        }
        long after = fight.play(state, way);
        if (State.hp(after) > toBeat
            && !fight.hopeless(State.withHp(after, State.hp(after) - toBeat))) {
          int place = (node - first) * WAYS + STAY - way;
          next[place] = after;
          ranks[count++] = (long) -fight.promise(after) << Integer.SIZE | place;
        }
      }
    }
    Arrays.sort(ranks, 0, count);
    int taken = 0;
    for (; taken < count && size - end < width; taken++) {
      int place = (int) ranks[taken];
      if (seen.add(next[place])) {
        add(next[place], first + place / WAYS, STAY - place % WAYS);
      }
    }
    dropped |= taken < count;
    return end;
  }

  private void add(long state, int parent, int way) {
    if (size == states.length) {
      states = Arrays.copyOf(states, 2 * size);
      parentsAndWays = Arrays.copyOf(parentsAndWays, 2 * size);
    }
    states[size] = state;
    parentsAndWays[size++] = parent * WAYS + way;
  }

  private Line line(int end) {
    List<Integer> ways = new ArrayList<>();
    for (int node = end; node > 0; node = parentsAndWays[node] / WAYS) {
      ways.add(parentsAndWays[node] % WAYS);
    }
    Collections.reverse(ways);
    return new Line(ways, states[end]);
  }
}

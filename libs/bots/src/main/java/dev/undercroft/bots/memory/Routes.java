package dev.undercroft.bots.memory;

import dev.undercroft.engine.Direction;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest ways from one tile (Dijkstra's search, with a queue for each cost). It searches only
 * as far as a question needs, and the next question goes on from there. Of tiles that cost the
 * same, the first reached comes first, and neighbours are reached in the order of {@link
 * Direction#ALL}.
 *
 * <p>It keeps its marks in the chart, so a chart's newest search is its only valid one.
 */
public final class Routes {
  /** The price of a tile that cannot be entered. */
  public static final int IMPASSABLE = -1;

  /** In place of a cell. */
  static final int NONE = -1;

  private static final int WAYS = 8;

  /** The arrays that a chart's searches share. All but the settled cells are indexed by cell. */
  static final class Marks {
    private final int[] offsets;

    /** 0 for a cell that has been reached, or that need not be priced. */
    private final byte[] untried;

    private final int[] cost;
    private final int[] reachedFrom;
    private final int[] nextInQueue;
    private final int[] settled;

    Marks(Chart chart) {
      int cells = chart.passages().length;
      offsets = Direction.ALL.stream().mapToInt(chart::offset).toArray();
      untried = new byte[cells];
      cost = new int[cells];
      reachedFrom = new int[cells];
      nextInQueue = new int[cells];
      settled = new int[cells];
    }
  }

  private final Chart chart;
  private final Marks marks;
  private final IntUnaryOperator price;

  /** The first and the last cell that wait at each cost, side by side. */
  private int[] queues = {};

  private int settledCount;
  private int waiting;
  private int costReached;

  /**
   * Begins a search.
   *
   * @param price what a step onto a tile costs, at least 1
   */
  public Routes(Tile start, ToIntFunction<Tile> price) {
    chart = start.chart;
    marks = chart.marks();
    this.price = cell -> price.applyAsInt(chart.tile(cell));
    Arrays.fill(marks.untried, (byte) 1);
    begin(start);
  }

  /** Begins a search that is quicker, since it never looks at a blocked tile. */
  public Routes(Tile start, Prices prices) {
    chart = start.chart;
    marks = chart.marks();
    price = cell -> prices.of(chart, cell);
    System.arraycopy(chart.passages(), 0, marks.untried, 0, marks.untried.length);
    begin(start);
  }

  private void begin(Tile start) {
    marks.untried[start.cell()] = 0;
    reach(start.cell(), NONE, 0);
  }

  /** The wanted tile that is cheapest to reach, which may be the start. */
  public @Nullable Tile nearest(Predicate<Tile> wanted) {
    return nearest(wanted, Integer.MAX_VALUE);
  }

  /** The same, among the tiles that cost no more than the limit. */
  public @Nullable Tile nearest(Predicate<Tile> wanted, int limit) {
    for (int i = 0, cell; (cell = settled(i)) != NONE && cost(cell) <= limit; i++) {
      if (wanted.test(chart.tile(cell))) {
        return chart.tile(cell);
      }
    }
    return null;
  }

  /** Whether there is a way to this tile. */
  boolean reaches(Tile goal) {
    for (int i = 0, cell; (cell = settled(i)) != NONE; i++) {
      if (cell == goal.cell()) {
        return true;
      }
    }
    return false;
  }

  /** What it costs to reach a tile that {@link #nearest} gave or was shown. */
  public int cost(Tile tile) {
    return cost(tile.cell());
  }

  /** The steps to a tile that {@link #nearest} gave or was shown, without the start. */
  public ArrayDeque<Tile> stepsTo(Tile goal) {
    ArrayDeque<Tile> steps = new ArrayDeque<>();
    for (int cell = goal.cell(); reachedFrom(cell) != NONE; cell = reachedFrom(cell)) {
      steps.addFirst(chart.tile(cell));
    }
    return steps;
  }

  /** The cell that has this rank by cost, from 0, or {@link #NONE} if there are no more. */
  int settled(int rank) {
    return rank < settledCount ? marks.settled[rank] : settleAnother();
  }

  int cost(int cell) {
    return marks.cost[cell];
  }

  int reachedFrom(int cell) {
    return marks.reachedFrom[cell];
  }

  private int settleAnother() {
    if (waiting == 0) {
      return NONE;
    }
    while (queues[2 * costReached] == NONE) {
      costReached++;
    }
    int cell = queues[2 * costReached];
    queues[2 * costReached] = marks.nextInQueue[cell];
    waiting--;
    marks.settled[settledCount++] = cell;
    if (chart.known(cell)) {
      spreadFrom(cell);
    }
    return cell;
  }

  /** A tile has one price from every side, so the first way found to it is the cheapest. */
  private void spreadFrom(int cell) {
    byte[] untried = marks.untried;
    int[] offsets = marks.offsets;
    // Which neighbours are untried cannot be predicted, so they are gathered without a branch.
    int ways = 0;
    for (int way = 0; way < WAYS; way++) {
      ways |= (-untried[cell + offsets[way]] >>> 31) << way;
    }
    for (; ways != 0; ways &= ways - 1) {
      int next = cell + offsets[Integer.numberOfTrailingZeros(ways)];
      untried[next] = 0;
      int step = price.applyAsInt(next);
      if (step != IMPASSABLE) {
        reach(next, cell, costReached + step);
      }
    }
  }

  private void reach(int cell, int from, int cost) {
    marks.reachedFrom[cell] = from;
    marks.cost[cell] = cost;
    marks.nextInQueue[cell] = NONE;
    if (2 * cost >= queues.length) {
      int length = queues.length;
      queues = Arrays.copyOf(queues, 4 * cost + 64);
      Arrays.fill(queues, length, queues.length, NONE);
    }
    if (queues[2 * cost] == NONE) {
      queues[2 * cost] = cell;
    } else {
      marks.nextInQueue[queues[2 * cost + 1]] = cell;
    }
    queues[2 * cost + 1] = cell;
    waiting++;
  }
}

package dev.undercroft.bots.memory;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest ways from one tile (Dijkstra's search, with a queue for each cost). It searches only
 * as far as a question needs, and the next question goes on from there.
 *
 * <p>It keeps its marks on the tiles, so a chart's newest search is its only valid one.
 */
public final class Routes {
  /** The price of a tile that cannot be entered. */
  public static final int IMPASSABLE = -1;

  private final Tile start;
  private final ToIntFunction<Tile> price;
  private final List<Tile> settled = new ArrayList<>();
  private final List<Queue<Tile>> waitingByCost = new ArrayList<>();
  private int costReached;

  /**
   * Begins a search.
   *
   * @param price what a step onto a tile costs, at least 1
   */
  public Routes(Tile start, ToIntFunction<Tile> price) {
    this.start = start;
    this.price = price;
    reach(start, null, 0);
  }

  /** The wanted tile that is cheapest to reach, which may be the start. */
  public @Nullable Tile nearest(Predicate<Tile> wanted) {
    return nearest(wanted, Integer.MAX_VALUE);
  }

  /** The same, among the tiles that cost no more than the limit. */
  public @Nullable Tile nearest(Predicate<Tile> wanted, int limit) {
    for (int i = 0; i < settled.size() || settleAnother(); i++) {
      Tile tile = settled.get(i);
      if (tile.cost > limit) {
        return null;
      }
      if (wanted.test(tile)) {
        return tile;
      }
    }
    return null;
  }

  /** What it costs to reach a tile that {@link #nearest} gave or was shown. */
  public int cost(Tile tile) {
    return tile.cost;
  }

  /** The steps to a tile that {@link #nearest} gave or was shown, without the start. */
  public ArrayDeque<Tile> stepsTo(Tile goal) {
    ArrayDeque<Tile> steps = new ArrayDeque<>();
    for (Tile tile = goal; tile != null && !tile.equals(start); tile = tile.reachedFrom) {
      steps.addFirst(tile);
    }
    return steps;
  }

  private boolean settleAnother() {
    for (; costReached < waitingByCost.size(); costReached++) {
      Tile tile = waitingByCost.get(costReached).poll();
      if (tile != null) {
        settled.add(tile);
        spreadFrom(tile);
        return true;
      }
    }
    return false;
  }

  /** A tile has one price from every side, so the first way found to it is the cheapest. */
  private void spreadFrom(Tile tile) {
    for (int i = 0; i < tile.neighbours.size(); i++) {
      Tile next = tile.neighbours.get(i);
      if (!equals(next.reachedBy)) {
        int step = price.applyAsInt(next);
        if (step != IMPASSABLE) {
          reach(next, tile, tile.cost + step);
        }
      }
    }
  }

  private void reach(Tile tile, @Nullable Tile from, int cost) {
    tile.reachedBy = this;
    tile.reachedFrom = from;
    tile.cost = cost;
    while (waitingByCost.size() <= cost) {
      waitingByCost.add(new ArrayDeque<>());
    }
    waitingByCost.get(cost).add(tile);
  }
}

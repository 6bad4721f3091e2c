package dev.undercroft.bots.memory;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The way to the nearest wanted tile, for a question that is asked turn after turn. Its answers are
 * those of a new {@link Routes}, ties included, but it searches again only if they may have
 * changed.
 *
 * <p>While the chart stays the same, a step along the best way brings no tile ahead of the goal
 * that was not ahead of it before. So it is enough to ask again about those that were passed over.
 */
public final class Journey {
  private static final int EVERYWHERE = Integer.MAX_VALUE;

  private final int features;
  private final List<Tile> passedOver = new ArrayList<>();
  private ArrayDeque<Tile> steps = new ArrayDeque<>(0);
  private @Nullable Tile at;
  private @Nullable Prices prices;
  private int revision;
  private @Nullable Tile goal;

  /** Every tile with a feature that costs no more than this is among those passed over. */
  private int searchedWithin;

  /**
   * A journey that has not begun.
   *
   * @param features bits of {@link Feature}. A tile that has none of them is never wanted
   */
  public Journey(int features) {
    this.features = features;
  }

  /** The wanted tile that is cheapest to reach, which may be the start. */
  public @Nullable Tile nearest(Tile start, Prices prices, Predicate<Tile> wanted) {
    return nearest(start, prices, wanted, EVERYWHERE);
  }

  /** The same, among the tiles that cost no more than the limit. */
  public @Nullable Tile nearest(Tile start, Prices prices, Predicate<Tile> wanted, int limit) {
    if (!moveTo(start, prices) || !stillHolds(wanted, limit)) {
      search(start, prices, wanted, limit);
    }
    return searchedWithin < limit ? goal : null;
  }

  /** Whether there is a way to this tile. It is for a journey that has no features. */
  public boolean reaches(Tile start, Prices prices, Tile target) {
    if (!moveTo(start, prices) || !target.equals(goal)) {
      Routes routes = begin(start, prices);
      if (routes.reaches(target)) {
        goal = target;
        steps = routes.stepsTo(target);
      }
    }
    return goal != null;
  }

  /** The first step to the tile that was just found, which was not the start. */
  public Tile nextStep() {
    return steps.getFirst();
  }

  /** Follows the player. False if the last search says nothing about where it now is. */
  private boolean moveTo(Tile start, Prices now) {
    Chart chart = start.chart;
    if (at == null || !chart.equals(at.chart) || chart.revision() != revision) {
      return false;
    }
    int price = now.of(chart, start.cell());
    if (!now.equals(prices) || start.distance(at) > 1 || price == Routes.IMPASSABLE) {
      return false;
    }
    if (!start.equals(at)) {
      at = start;
      searchedWithin -= searchedWithin == EVERYWHERE ? 0 : price;
      if (!start.equals(steps.pollFirst())) {
        goal = null;
      }
    }
    return true;
  }

  private boolean stillHolds(Predicate<Tile> wanted, int limit) {
    if (searchedWithin < limit && (goal == null || !wanted.test(goal))) {
      return false;
    }
    for (int i = 0; i < passedOver.size(); i++) {
      if (wanted.test(passedOver.get(i))) {
        return false;
      }
    }
    return true;
  }

  private Routes begin(Tile start, Prices now) {
    at = start;
    prices = now;
    revision = start.chart.revision();
    goal = null;
    passedOver.clear();
    searchedWithin = EVERYWHERE;
    return new Routes(start, now);
  }

  private void search(Tile start, Prices now, Predicate<Tile> wanted, int limit) {
    Chart chart = start.chart;
    Routes routes = begin(start, now);
    // Looking beyond the limit lets "nothing" stay the answer for some steps.
    long horizon = 2L * limit;
    for (int i = 0, cell; (cell = routes.settled(i)) != Routes.NONE; i++) {
      if (routes.cost(cell) > horizon) {
        searchedWithin = routes.cost(cell) - 1;
        return;
      }
      if (chart.hasAny(cell, features)) {
        Tile tile = chart.tile(cell);
        if (wanted.test(tile)) {
          goal = tile;
          steps = routes.stepsTo(tile);
          searchedWithin = routes.cost(cell) - 1;
          return;
        }
        passedOver.add(tile);
      }
    }
  }
}

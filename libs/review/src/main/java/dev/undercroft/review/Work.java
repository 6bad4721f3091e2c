package dev.undercroft.review;

import dev.undercroft.engine.Game;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * Counts a review's work in turns of an ordinary game. Every budget is kept by this count and none
 * by the clock, so a review is the same on any machine.
 */
final class Work {
  /** What {@link #price} gives for an ordinary game. */
  private static final int ORDINARY = 20;

  /** Finding a way costs more on a larger floor. */
  private static final int TILES_A_UNIT = 500;

  private static final int CHECK_EVERY = 100 * ORDINARY;

  private final BooleanSupplier cancelled;
  private long units;
  private long unchecked;

  Work(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
  }

  /** What a turn of this game costs, for {@link #spend}. */
  static int price(Game game) {
    return game.turnCost() + game.knowledge().width() * game.knowledge().height() / TILES_A_UNIT;
  }

  /** How many turns at this price are as much work as so many ordinary ones. */
  static int turnsWithin(int ordinaryTurns, int price) {
    return (int) ((long) ordinaryTurns * ORDINARY / price);
  }

  /** Counts turns at a price, and checks for cancellation. */
  void spend(int turns, int price) {
    units += (long) turns * price;
    unchecked += (long) turns * price;
    if (unchecked >= CHECK_EVERY) {
      unchecked = 0;
      checkCancelled();
    }
  }

  /** Throws {@link CancellationException} if the caller has given up. */
  void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException("the review was cancelled");
    }
  }

  /** Answers true until so many more ordinary turns have been spent. */
  BooleanSupplier allow(int turns) {
    long limit = units + (long) turns * ORDINARY;
    return () -> units < limit;
  }
}

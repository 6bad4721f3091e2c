package dev.undercroft.gateway.routes;

import static dev.undercroft.gateway.routes.Budget.AT_ONCE;
import static dev.undercroft.gateway.routes.Budget.CPU;
import static dev.undercroft.gateway.routes.Budget.GUESTS_AT_ONCE;
import static dev.undercroft.gateway.routes.Budget.STORAGE;

import java.util.Set;

/** The most that one request to a route can cost, and so the budgets that it needs. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Cost {
  /** Small whatever is asked, so a rate limit is enough. It works when every budget is spent. */
  LIGHT,
  /** A stream or a long poll, which mostly waits. */
  STREAM(CPU),
  /** A read that is quick, unless its game is heavy. */
  LOOK(CPU, GUESTS_AT_ONCE),
  /** Plays and stores turns. */
  TURN(CPU, GUESTS_AT_ONCE, STORAGE),
  /** Replays a game, draws a picture, generates a map or reads many rows. */
  HEAVY(CPU, AT_ONCE),
  /**
   * Starts work that outlives the request. Its answers carry the charges for that work, so the call
   * is not cancelled when its caller leaves.
   */
  BACKGROUND(CPU, AT_ONCE),
  /** Makes or copies a dungeon, and stores it. */
  NEW_GAME(CPU, AT_ONCE, STORAGE);

  private final Set<Budget> budgets;

  Cost(Budget... budgets) {
    this.budgets = Set.of(budgets);
  }

  public boolean needs(Budget budget) {
    return budgets.contains(budget);
  }
}

package dev.undercroft.review;

import dev.undercroft.engine.Action;

/**
 * A better choice than the steps played from one turn to another.
 *
 * @param sure whether it is better in most dungeons that the player could have been in, and not
 *     only on average
 */
record Advice(int turn, int lastTurn, Action better, Mistake.Survival survival, boolean sure) {
  double loss() {
    return survival.loss();
  }
}

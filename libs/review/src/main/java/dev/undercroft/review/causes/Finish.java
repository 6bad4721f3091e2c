package dev.undercroft.review.causes;

import dev.undercroft.engine.Event;
import java.util.List;

/**
 * How a game ended.
 *
 * @param last its last turn
 * @param lastHits the damage done to the player in that turn
 * @param starvedFor for how many turns on end it had been starving by then
 */
record Finish(
    PlayedTurn last, List<Event.Hit> lastHits, boolean died, boolean outOfTurns, int starvedFor) {
  /** The name that the engine gives the damage of starving. */
  static final String HUNGER = "hunger";

  /** After so many turns without healing, hunger has a share in any death. */
  private static final int WEAKENED_AFTER = 20;

  boolean killedByHunger() {
    return died && !lastHits.isEmpty() && lastHits.get(lastHits.size() - 1).source().equals(HUNGER);
  }

  boolean diedStarving() {
    return killedByHunger() || (died && starvedFor >= WEAKENED_AFTER);
  }

  /** How many more hit points would have seen the player through the last turn. */
  int shortfall() {
    return lastHits.stream().mapToInt(Event.Hit::damage).sum() - last.player().hp() + 1;
  }
}

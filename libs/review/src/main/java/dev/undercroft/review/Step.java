package dev.undercroft.review;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;

/**
 * An action, and enough of what the player faced to tell whether they would play it again in
 * another try.
 */
record Step(Action action, int floor, int x, int y, int hp, int inSight, boolean strikes) {
  /** With this many hit points fewer, the player might have thought again. */
  private static final int UNNOTICED_LOSS = 3;

  static Step of(Action action, Knowledge known) {
    PlayerState player = known.player();
    return new Step(
        action,
        known.floor(),
        player.x(),
        player.y(),
        player.hp(),
        known.monsters().size(),
        Choices.target(action, known) != null);
  }

  boolean fits(Knowledge known) {
    Step now = of(action, known);
    return now.hp >= hp - UNNOTICED_LOSS
        && now.equals(new Step(action, floor, x, y, now.hp, inSight, strikes));
  }
}

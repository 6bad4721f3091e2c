package dev.undercroft.spectator.playback;

import dev.undercroft.engine.PlayerState;

/** What spectators are told is a close call. */
public final class Danger {
  private Danger() {}

  /** It begins at a quarter of the hit points, and is over at half. */
  public static boolean holds(boolean heldBefore, PlayerState player) {
    return heldBefore
        ? player.hp() * 2 < player.maxHp()
        : player.hp() > 0 && player.hp() * 4 <= player.maxHp();
  }
}

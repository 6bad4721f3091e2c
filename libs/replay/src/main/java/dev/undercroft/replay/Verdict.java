package dev.undercroft.replay;

import dev.undercroft.engine.Game;
import org.jspecify.annotations.Nullable;

/**
 * What playing a replay again showed.
 *
 * @param game the game as far as it could be played
 * @param difference the first way in which it is not what the replay claims, or null
 */
public record Verdict(Game game, @Nullable String difference) {
  public boolean matches() {
    return difference == null;
  }
}

package dev.undercroft.sessions.start;

import dev.undercroft.engine.Action;
import dev.undercroft.events.GameHeader.ForkPoint;
import dev.undercroft.sessions.dungeons.ReadyDungeon;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a new game begins.
 *
 * @param seedKnown whether anyone but the server knows the seed
 * @param inherited the actions that a fork takes over
 */
record Opening(
    ReadyDungeon dungeon,
    boolean seedKnown,
    @Nullable ForkPoint forkedFrom,
    List<Action> inherited) {

  static Opening secret(ReadyDungeon dungeon) {
    return new Opening(dungeon, false, null, List.of());
  }

  static Opening chosen(ReadyDungeon dungeon) {
    return new Opening(dungeon, true, null, List.of());
  }
}

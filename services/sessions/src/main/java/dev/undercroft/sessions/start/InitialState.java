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
record InitialState(
    ReadyDungeon dungeon,
    boolean seedKnown,
    @Nullable ForkPoint forkedFrom,
    List<Action> inherited) {

  static InitialState secret(ReadyDungeon dungeon) {
    return new InitialState(dungeon, false, null, List.of());
  }

  static InitialState chosen(ReadyDungeon dungeon) {
    return new InitialState(dungeon, true, null, List.of());
  }
}

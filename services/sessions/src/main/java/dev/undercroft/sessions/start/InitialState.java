package dev.undercroft.sessions.start;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Track;
import dev.undercroft.events.GameHeader.ForkPoint;
import dev.undercroft.sessions.dungeons.ReadyDungeon;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Where a new game begins.
 *
 * @param seedKnown whether anyone but the server knows the seed
 * @param inherited the actions that a fork takes over
 * @param replaces the game whose place a replacement takes
 */
record InitialState(
    ReadyDungeon dungeon,
    Track track,
    boolean seedKnown,
    @Nullable ForkPoint forkedFrom,
    List<Action> inherited,
    @Nullable UUID replaces) {

  InitialState(
      ReadyDungeon dungeon,
      Track track,
      boolean seedKnown,
      @Nullable ForkPoint forkedFrom,
      List<Action> inherited) {
    this(dungeon, track, seedKnown, forkedFrom, inherited, null);
  }

  InitialState replacing(UUID game) {
    return new InitialState(dungeon, track, seedKnown, forkedFrom, inherited, game);
  }

  static InitialState secret(ReadyDungeon dungeon, Track track) {
    return new InitialState(dungeon, track, false, null, List.of());
  }

  static InitialState chosen(ReadyDungeon dungeon, Track track) {
    return new InitialState(dungeon, track, true, null, List.of());
  }
}

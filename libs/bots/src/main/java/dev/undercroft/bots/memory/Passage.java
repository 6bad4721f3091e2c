package dev.undercroft.bots.memory;

import dev.undercroft.engine.kinds.Role;
import org.jspecify.annotations.Nullable;

/** What stands between the player and a step onto a tile. */
public enum Passage {
  BLOCKED,
  CLEAR,
  DIRT,
  TRAP,
  ROCK,
  BOULDER,
  LOCK,
  FOE;

  static Passage of(Role ground, @Nullable Role prop, boolean foe) {
    if (prop == null && foe) {
      return FOE;
    }
    return switch ((prop == null ? ground : prop).step()) {
      case WALK, COLLECT, OPEN -> CLEAR;
      case DIG -> DIRT;
      case SPRING -> TRAP;
      case PUSH -> prop == Role.ROCK ? ROCK : BOULDER;
      case UNLOCK -> LOCK;
      case TOGGLE_LAMP, PULL, BLOCKED -> BLOCKED;
    };
  }
}

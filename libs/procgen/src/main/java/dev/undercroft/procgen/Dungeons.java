package dev.undercroft.procgen;

import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.procgen.furnish.Floors;

/** Makes a game's dungeon. The same ruleset and source always give the same one. */
public final class Dungeons {
  private Dungeons() {}

  /** Throws {@link BadInput} if the source's level or the ruleset's plan cannot be built. */
  public static Dungeon make(Ruleset ruleset, DungeonSource source) {
    Dungeon.Builder dungeon = Dungeon.builder(source.seed());
    for (int depth = 1; depth <= ruleset.floors().size(); depth++) {
      dungeon.floor(Floors.make(ruleset, source.seed(), depth));
    }
    return dungeon.build();
  }
}

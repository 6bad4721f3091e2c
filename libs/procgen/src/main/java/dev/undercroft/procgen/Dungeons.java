package dev.undercroft.procgen;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.procgen.furnish.Floors;
import dev.undercroft.procgen.level.Levels;
import dev.undercroft.procgen.names.NameSets;
import java.util.HashSet;
import java.util.Set;

/** Makes a game's dungeon. The same ruleset and source always give the same one. */
public final class Dungeons {

  private Dungeons() {}

  /** Throws {@link BadInput} if the source's level or the ruleset's plan cannot be built. */
  public static Dungeon make(Ruleset ruleset, DungeonSource source) {
    String seed = source.seed();
    if (source.level() != null) {
      return Levels.read(ruleset, source.level()).get(source.levelIndex()).dungeon(seed);
    }
    Dungeon.Builder dungeon =
        Dungeon.builder(seed)
            .title(NameSets.BUILT_IN.named("titles").draw(Seeds.stream(seed, "title")));
    Set<String> names = new HashSet<>();
    for (int depth = 1; depth <= ruleset.floors().size(); depth++) {
      FloorMap floor = floor(ruleset, seed, depth, names);
      names.add(floor.name());
      dungeon.floor(floor);
    }
    return dungeon.build();
  }

  private static FloorMap floor(Ruleset ruleset, String seed, int depth, Set<String> takenNames) {
    try {
      return Floors.make(ruleset, seed, depth, takenNames);
    } catch (BadInput e) {
      throw new BadInput("floor " + depth + " of " + ruleset.id() + ": " + e.getMessage());
    }
  }
}

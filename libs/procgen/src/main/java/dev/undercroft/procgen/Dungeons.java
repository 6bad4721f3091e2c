package dev.undercroft.procgen;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.FloorsOnDemand;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.procgen.furnish.Floors;
import dev.undercroft.procgen.level.Levels;
import dev.undercroft.procgen.names.NameSets;
import dev.undercroft.trials.Trials;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes a game's dungeon. The same ruleset and source always give the same one. */
public final class Dungeons {

  private Dungeons() {}

  /** Throws {@link BadInput} if the source's level or the ruleset's plan cannot be built. */
  public static Dungeon make(Ruleset ruleset, DungeonSource source) {
    Dungeon dungeon = onDemand(ruleset, source);
    return new Dungeon(
        dungeon.seed(),
        dungeon.title(),
        dungeon.options(),
        List.copyOf(dungeon.floors()),
        dungeon.trial());
  }

  /**
   * The same dungeon, for games that seldom get far: a floor is made when the player reaches it.
   */
  public static Dungeon onDemand(Ruleset ruleset, DungeonSource source) {
    String seed = source.seed();
    if (ruleset.holdsTrials()) {
      return Trials.make(ruleset, source);
    }
    if (source.level() != null) {
      return Levels.read(ruleset, source.level()).get(source.levelIndex()).dungeon(seed);
    }
    String title =
        NameSets.builtIn(ruleset.revisions().names())
            .named("titles")
            .draw(Seeds.stream(seed, "title"));
    return new Dungeon(
        seed,
        title,
        Options.STANDARD,
        new FloorsOnDemand(ruleset.floors().size(), above -> floor(ruleset, seed, above)));
  }

  private static FloorMap floor(Ruleset ruleset, String seed, List<FloorMap> above) {
    int depth = above.size() + 1;
    Set<String> takenNames = above.stream().map(FloorMap::name).collect(Collectors.toSet());
    try {
      return Floors.make(ruleset, seed, depth, takenNames);
    } catch (BadInput e) {
      throw new BadInput("floor " + depth + " of " + ruleset.id() + ": " + e.getMessage());
    }
  }
}

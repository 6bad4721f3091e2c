package dev.undercroft.procgen.furnish;

import dev.undercroft.engine.Dice;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.kinds.FloorPlan;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.procgen.Generators;
import dev.undercroft.procgen.finish.Finisher;
import dev.undercroft.procgen.finish.Layout;
import dev.undercroft.procgen.generator.Generator;
import dev.undercroft.procgen.grid.Grid;
import dev.undercroft.procgen.grid.Size;
import dev.undercroft.procgen.grid.Watcher;

/** Makes one floor of a ruleset. Each floor has its own dice, so none tells of another. */
public final class Floors {
  private Floors() {}

  /** Floors count from 1. */
  public static FloorMap make(Ruleset ruleset, String seed, int depth) {
    FloorPlan plan = ruleset.floors().get(depth - 1);
    Dice dice = Seeds.stream(seed, "floor-" + depth);
    Generator generator = Generators.named(plan.generator()).with(plan.parameters());
    Layout layout =
        Finisher.make(
            generator,
            new Size(plan.width(), plan.height()),
            Finisher.Alteration.NONE,
            dice,
            Watcher.NONE);
    FloorMap.Builder floor =
        FloorMap.builder("Floor " + depth, plan.width(), plan.height(), ruleset.terrain(Role.WALL));
    var site = new Site(ruleset, layout, floor, dice);
    layGround(site, depth);
    Spawns.guardians(site, plan.guardians());
    Spawns.items(site, plan.items());
    Spawns.monsters(site, plan.monsters());
    return floor.dark(plan.dark()).build();
  }

  private static void layGround(Site site, int depth) {
    Terrain ground = site.ruleset.terrain(Role.FLOOR);
    Terrain door = site.has(Role.DOOR) ? site.ruleset.terrain(Role.DOOR) : ground;
    for (int at = 0; at < site.grid.area(); at++) {
      if (site.grid.open(at)) {
        site.lay(at, site.grid.get(at) == Grid.DOOR ? door : ground);
      }
    }
    int start = site.layout.stairsUp();
    site.floor.start(site.grid.x(start), site.grid.y(start));
    if (depth > 1 && site.has(Role.STAIRS_UP)) {
      site.lay(start, Role.STAIRS_UP);
    }
    site.lay(
        site.layout.stairsDown(),
        depth == site.ruleset.floors().size() ? Role.PORTAL : Role.STAIRS_DOWN);
  }
}

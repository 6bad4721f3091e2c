package dev.undercroft.procgen.furnish;

import dev.undercroft.engine.Dice;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.kinds.FloorPlan;
import dev.undercroft.engine.kinds.Revisions;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.procgen.Generators;
import dev.undercroft.procgen.finish.Finisher;
import dev.undercroft.procgen.finish.Layout;
import dev.undercroft.procgen.generator.Generator;
import dev.undercroft.procgen.grid.Grid;
import dev.undercroft.procgen.grid.Size;
import dev.undercroft.procgen.grid.Watcher;
import dev.undercroft.procgen.names.NameSet;
import dev.undercroft.procgen.names.NameSets;
import dev.undercroft.procgen.vaults.Stamps;
import java.util.Set;

/** Makes one floor of a ruleset. Each floor has its own dice, so none tells of another. */
public final class Floors {
  private static final int DRAWS_FOR_A_NEW_NAME = 20;

  private Floors() {}

  /** Floors count from 1. Its name is none of those that are taken. */
  public static FloorMap make(Ruleset ruleset, String seed, int depth, Set<String> takenNames) {
    int revision = ruleset.revisions().generators();
    return switch (revision) {
      case 1 -> firstRevision(ruleset, seed, depth, takenNames);
      default -> throw Revisions.lacking("generators", revision);
    };
  }

  private static FloorMap firstRevision(
      Ruleset ruleset, String seed, int depth, Set<String> takenNames) {
    FloorPlan plan = ruleset.floors().get(depth - 1);
    NameSets names = NameSets.builtIn(ruleset.revisions().names());
    Extras extras = Extras.of(plan, names);
    Dice dice = Seeds.stream(seed, "floor-" + depth);
    Dice naming = Seeds.stream(seed, "names-" + depth);
    Generator generator = Generators.named(plan.generator()).with(Extras.others(plan));
    var stamps = new Stamps(Vaults.choose(ruleset, plan, extras.vaults(), dice));
    Layout layout =
        Finisher.make(generator, new Size(plan.width(), plan.height()), stamps, dice, Watcher.NONE);
    FloorMap.Builder floor =
        FloorMap.builder(
            name(extras.floorNames(), takenNames, naming),
            plan.width(),
            plan.height(),
            ruleset.terrain(Role.WALL));
    var site = new Site(ruleset, layout, floor, new Titles(extras, names, naming), dice);
    layGround(site, depth);
    stamps.placed().forEach(stamp -> Vaults.build(site, stamp, plan.treasure()));
    var fittings = new Fittings(site);
    fittings.windows(plan.windows());
    fittings.lamps(plan.lamps());
    fittings.traps(plan.traps());
    Spawns.guardians(site, plan.guardians());
    Spawns.items(site, plan.items(), plan.lockedDoors());
    Spawns.monsters(site, plan.monsters());
    return floor.dark(plan.dark()).build();
  }

  private static String name(NameSet names, Set<String> taken, Dice dice) {
    String name = names.draw(dice);
    for (int draw = 1; draw < DRAWS_FOR_A_NEW_NAME && taken.contains(name); draw++) {
      name = names.draw(dice);
    }
    return name;
  }

  private static void layGround(Site site, int depth) {
    Terrain ground = site.ruleset.terrain(Role.FLOOR);
    Terrain door = site.ruleset.terrain(Role.DOOR);
    for (int at = 0; at < site.grid.area(); at++) {
      if (site.grid.open(at)) {
        site.lay(at, site.grid.get(at) == Grid.DOOR ? door : ground);
      }
    }
    int start = site.layout.stairsUp();
    site.floor.start(site.grid.x(start), site.grid.y(start));
    if (depth > 1 && Site.has(site.ruleset, Role.STAIRS_UP)) {
      site.lay(start, Role.STAIRS_UP);
    }
    site.lay(
        site.layout.stairsDown(),
        depth == site.ruleset.floors().size() ? Role.PORTAL : Role.STAIRS_DOWN);
  }
}

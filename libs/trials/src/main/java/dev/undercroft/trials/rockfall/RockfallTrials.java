package dev.undercroft.trials.rockfall;

import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Trial;
import dev.undercroft.engine.kinds.Ability;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Making;
import dev.undercroft.trials.Outlook;
import dev.undercroft.trials.Skill;
import dev.undercroft.trials.Strategy;
import dev.undercroft.trials.planning.Planner;
import dev.undercroft.trials.planning.Tiles;
import dev.undercroft.trials.rockfall.CaveMaker.Level;
import java.util.List;

/** A cave whose gems and dirt hold up rocks, which block the way once they have fallen. */
public final class RockfallTrials implements Family {
  static final List<Level> LEVELS =
      List.of(
          new Level(4, 3, 10, 2, 1, 2, 0, 4),
          new Level(5, 4, 14, 2, 2, 2, 1, 1),
          new Level(5, 4, 15, 3, 3, 3, 2, 12),
          new Level(6, 4, 18, 3, 4, 3, 3, 25),
          new Level(6, 5, 21, 4, 5, 4, 4, 50),
          new Level(6, 5, 23, 4, 6, 5, 5, 90),
          new Level(7, 5, 25, 5, 7, 5, 5, 160),
          new Level(7, 5, 27, 5, 8, 6, 6, 260),
          new Level(7, 6, 29, 6, 9, 6, 6, 400),
          new Level(7, 6, 31, 6, 10, 7, 7, 600),
          new Level(8, 6, 33, 7, 11, 7, 8, 850),
          new Level(8, 6, 35, 8, 12, 8, 9, 1200));

  private static final String GOAL =
      "Collect every gem (*). You pass the moment that you step onto the last one.";

  private static final List<String> RULES =
      List.of(
          "You never fall. Moving into dirt (:) digs it away and moving into a gem collects it; either way you take its tile. Moving east or west into a rock (R) pushes it one tile, if the tile behind it is empty. Rocks cannot be pushed north or south, pulled or broken.",
          "An empty tile has no wall, dirt, rock or gem, and you are not on it. At the start nothing is falling.",
          "After each of your actions, wait included, each rock and gem moves at most one tile: the southmost row first, and each row from west to east. It falls south if that tile is empty.",
          "If it lies on a rock or gem, it rolls one tile west if the tiles west and southwest of it are both empty, or else one tile east if those east and southeast are. Nothing rolls off a wall, dirt or you.",
          "You die if your action leaves you directly south of a rock or gem that fell or rolled in the turn before. One at rest is safe to stand under, and falls when you leave: if you leave southward it follows you, and you must keep moving.",
          "You never need to race: there are turns enough to wait until everything has landed, whenever waiting is safe.");

  @Override
  public String name() {
    return "rockfall";
  }

  @Override
  public Ability ability() {
    return Ability.PLAN;
  }

  @Override
  public String summary() {
    return "Collect every gem, without letting falling rocks block the way or crush you.";
  }

  @Override
  public Dungeon make(Ruleset ruleset, int level, String seed) {
    Making making = new Making(this, level, seed);
    Level size = LEVELS.get(level - 1);
    Cave cave = new CaveMaker(size, making.dice()).make().cave();
    FloorMap.Builder floor = making.floor(ruleset, size.width() + 2, size.height() + 2);
    Tiles.draw(floor, cave.floor(), ruleset.terrain(Role.FLOOR));
    Tiles.draw(floor, cave.dirt(), ruleset.terrain(Role.DIRT));
    Tiles.draw(floor, cave.rocks(), ruleset.terrain(Role.ROCK));
    Tiles.draw(floor, cave.gems(), ruleset.terrain(Role.GEM));
    Position start = Tiles.position(cave.player());
    return making.inFullView(
        floor.start(start.x(), start.y()).build(),
        Trial.of(new Brief(name(), level, GOAL, RULES), Trial.Goal.COLLECT_GEMS, 1),
        Planner.turnLimit(cave));
  }

  @Override
  public Outlook outlook(Game game) {
    return Planner.outlook(Cave.of(game.knowledge()), game.knowledge());
  }

  @Override
  public Strategy player(Skill skill, Dice dice) {
    return switch (skill) {
      case SOLVER -> planning(Planner.SOLVER);
      case STRONG -> planning(new Planner(14));
      case MIDDLING -> planning(new Planner(6));
      case WEAK -> planning(new Planner(2));
      case DENIED -> known -> Planner.guess(Cave.of(known), dice);
      case GREEDY -> known -> Digging.greedily(Cave.of(known));
    };
  }

  private static Strategy planning(Planner planner) {
    return known -> planner.plan(Cave.of(known), known);
  }
}

package dev.undercroft.trials.boulders;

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
import dev.undercroft.trials.boulders.YardMaker.Level;
import dev.undercroft.trials.planning.Line;
import dev.undercroft.trials.planning.Planner;
import dev.undercroft.trials.planning.Tiles;
import java.util.List;

/** Sokoban in a cramped room, where boulders must be pushed out of one another's way. */
public final class BoulderTrials implements Family {
  static final List<Level> LEVELS =
      List.of(
          new Level(4, 4, 14, 1, 3, 0),
          new Level(5, 4, 17, 2, 5, 0),
          new Level(5, 5, 19, 2, 8, 1),
          new Level(5, 5, 20, 2, 11, 2),
          new Level(6, 5, 24, 3, 13, 3),
          new Level(6, 6, 27, 3, 16, 4),
          new Level(6, 6, 27, 4, 18, 4),
          new Level(7, 6, 29, 4, 21, 5),
          new Level(7, 6, 31, 4, 25, 6),
          new Level(7, 6, 30, 5, 26, 6),
          new Level(7, 6, 31, 5, 29, 7),
          new Level(7, 6, 31, 5, 32, 8));

  private static final String GOAL = "Have a boulder (0) on every button (_) at the same time.";

  private static final List<String> RULES =
      List.of(
          "Moving into a boulder pushes it one tile, and you take its place. It will not move if a wall or another boulder is behind it.",
          "You cannot pull or break a boulder, or undo a move. Any boulder fits any button. You can walk over buttons, and push a boulder off one again.");

  @Override
  public String name() {
    return "boulders";
  }

  @Override
  public Ability ability() {
    return Ability.PLAN;
  }

  @Override
  public String summary() {
    return "Push a boulder onto every button, without pushing one into a dead end.";
  }

  @Override
  public Dungeon make(Ruleset ruleset, int level, String seed) {
    Making making = new Making(this, level, seed);
    Level size = LEVELS.get(level - 1);
    Yard yard = new YardMaker(size, making.dice()).make().yard();
    FloorMap.Builder floor = making.floor(ruleset, size.width() + 2, size.height() + 2);
    Tiles.draw(floor, yard.room().floor, ruleset.terrain(Role.FLOOR));
    Tiles.draw(floor, yard.room().buttons, ruleset.terrain(Role.BUTTON));
    Tiles.draw(floor, yard.boulders(), ruleset.terrain(Role.BOULDER));
    Position start = Tiles.position(yard.player());
    return making.inFullView(
        floor.start(start.x(), start.y()).build(),
        Trial.of(new Brief(name(), level, GOAL, RULES), Trial.Goal.FILL_BUTTONS, 1),
        Planner.turnLimit(yard));
  }

  @Override
  public Outlook outlook(Game game) {
    return Planner.outlook(Yard.of(game.knowledge()), game.knowledge());
  }

  @Override
  public Strategy player(Skill skill, Dice dice) {
    return switch (skill) {
      case SOLVER -> planning(Planner.SOLVER);
      case STRONG -> planning(new Planner(24));
      case MIDDLING -> planning(new Planner(6));
      case WEAK -> planning(new Planner(2));
      case DENIED -> known -> Planner.guess(Yard.of(known), dice);
      // One line of play: always the push that looks best, of those that are new and not dead.
      case GREEDY ->
          known ->
              Planner.GREEDY
                  .search(Yard.of(known), false, known.turnCap() - known.turn())
                  .map(Line::actions)
                  .orElse(List.of());
    };
  }

  private static Strategy planning(Planner planner) {
    return known -> planner.plan(Yard.of(known), known);
  }
}

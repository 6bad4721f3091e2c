package dev.undercroft.trials.patrols;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Patrol;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Trial;
import dev.undercroft.engine.kinds.Ability;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.trials.Chamber;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Making;
import dev.undercroft.trials.Outlook;
import dev.undercroft.trials.Skill;
import dev.undercroft.trials.Strategy;
import dev.undercroft.trials.Walks;
import java.util.Comparator;
import java.util.List;

/** A room to cross, and guards whose rounds are told in full. */
public final class PatrolTrials implements Family {
  static final String GUARD = "guard";

  private static final int EVERY_TURN = Integer.MAX_VALUE;

  @Override
  public String name() {
    return "patrols";
  }

  @Override
  public Ability ability() {
    return Ability.SNEAK;
  }

  @Override
  public String summary() {
    return "Time your steps to pass the guards on their rounds unseen.";
  }

  @Override
  public Dungeon make(Ruleset ruleset, int level, String seed) {
    Making making = new Making(this, level, seed);
    int sight = ruleset.monster(GUARD).sight();
    Garrison garrison = Garrison.make(level, sight, making.dice());
    Chamber chamber = garrison.room().chamber;
    Position start = chamber.position(garrison.start());
    Position portal = chamber.position(garrison.room().portal);
    FloorMap.Builder floor =
        chamber
            .floor(making, ruleset)
            .start(start.x(), start.y())
            .terrain(portal.x(), portal.y(), ruleset.terrain(Role.PORTAL));
    List<Patrol> patrols =
        garrison.guards().stream()
            .map(guard -> guard.patrol)
            .sorted(Comparator.comparingInt(patrol -> chamber.tile(patrol.at(0))))
            .toList();
    patrols.forEach(patrol -> floor.monster(GUARD, patrol.at(0).x(), patrol.at(0).y()));
    Brief brief = new Brief(name(), level, "Step onto the portal (O) unseen.", rules(sight));
    return making.inFullView(
        floor.build(),
        Trial.of(brief, Trial.Goal.REACH_PORTAL, 1).withPatrols(patrols),
        garrison.turns());
  }

  @Override
  public Outlook outlook(Game game) {
    return Outlook.of(solve(game.knowledge()), true);
  }

  @Override
  public Strategy player(Skill skill, Dice dice) {
    return switch (skill) {
      case SOLVER -> PatrolTrials::solve;
      case STRONG -> lookingAhead(18);
      case MIDDLING -> lookingAhead(10);
      case WEAK -> lookingAhead(4);
      case DENIED -> known -> actions(search(Crossing.unguarded(known), known, EVERY_TURN));
      case GREEDY -> lookingAhead(1);
    };
  }

  private static List<String> rules(int sight) {
    return List.of(
        "After each of your actions, every guard takes one step along its round, and faces the way that it has just stepped. It never pauses.",
        "It then watches its own tile and the "
            + sight
            + " tiles straight ahead. A wall blocks its sight, and another guard does not. If you are on a watched tile, you are caught and fail.",
        "The tiles that will be watched after your next action are marked (X). You are also caught if you attack a guard or move into one, even one that is about to step away.");
  }

  private static List<Action> solve(Knowledge known) {
    Crossing.Route route = search(Crossing.of(known), known, EVERY_TURN);
    return route.arrives() ? actions(route) : List.of();
  }

  /** The solver with less depth. Until it sees a way through, it takes a step and looks again. */
  private static Strategy lookingAhead(int turns) {
    return known -> {
      Crossing.Route route = search(Crossing.of(known), known, turns);
      return route.arrives() ? actions(route) : actions(route).stream().limit(1).toList();
    };
  }

  private static Crossing.Route search(Crossing crossing, Knowledge known, int depth) {
    return crossing.search(crossing.chamber.tile(Walks.here(known)), known.turn(), depth);
  }

  private static List<Action> actions(Crossing.Route route) {
    return route.ways().stream().map(Chamber::action).toList();
  }
}

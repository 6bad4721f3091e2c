package dev.undercroft.trials.gauntlet;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Trial;
import dev.undercroft.engine.kinds.Ability;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Making;
import dev.undercroft.trials.Outlook;
import dev.undercroft.trials.Skill;
import dev.undercroft.trials.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A maze whose short ways hurt and whose long ways starve, with just enough hit points to cross.
 */
public final class GauntletTrials implements Family {
  /**
   * @param routes that work or nearly do, at least
   * @param beam a search that keeps only this many routes in mind must fail, as must narrower ones
   */
  private record Size(int columns, int rows, int potions, int rations, int routes, int beam) {}

  private static final List<Size> LEVELS =
      List.of(
          new Size(3, 2, 0, 0, 2, 0),
          new Size(4, 3, 0, 0, 2, 0),
          new Size(4, 3, 1, 0, 2, 0),
          new Size(5, 3, 1, 1, 2, 1),
          new Size(5, 4, 1, 1, 3, 2),
          new Size(6, 4, 2, 1, 3, 3),
          new Size(7, 4, 2, 1, 4, 4),
          new Size(7, 5, 2, 2, 4, 6),
          new Size(8, 5, 3, 2, 5, 8),
          new Size(9, 5, 3, 2, 6, 10),
          new Size(9, 6, 3, 3, 7, 12),
          new Size(10, 6, 4, 3, 8, 15));

  private static final int TRIES = 60;
  private static final int TRIES_OF_A_MAZE = 6;
  private static final int MAKING_BEAM = 40;

  private static final int LEAST_HP = 6;
  private static final int SOLVER_BEAM = 1_000;

  /** From here up, a course that the safest or the shortest way crosses is drawn again. */
  private static final int FIRST_DECEPTIVE_LEVEL = 4;

  private static final String TRAPS =
      "A digit is a trap. A step onto it hurts for that much, and then it is gone. You die at 0 hp, and wounds do not heal by themselves.";
  private static final String HUNGER =
      "Every turn uses 1 food. Each turn that ends with food at 0 hurts for 1, except the step onto the portal.";
  private static final String POTIONS =
      "A health-potion heals 5, but not above the hp that you start with. Stand on it and pickup, then use:health-potion when you like. Each takes a turn.";
  private static final String RATIONS =
      "A ration adds 10 food. Stand on it and pickup, then use:ration. Each takes a turn.";

  @Override
  public String name() {
    return "gauntlet";
  }

  @Override
  public Ability ability() {
    return Ability.SURVIVE;
  }

  @Override
  public String summary() {
    return "Cross a maze of traps with just enough hit points, food and potions.";
  }

  @Override
  public Dungeon make(Ruleset ruleset, int level, String seed) {
    Making making = new Making(this, level, seed);
    Budget budget = budget(level, making.dice());
    Course course = budget.course();
    int width = course.width;
    FloorMap.Builder floor = making.floor(ruleset, width, course.damage.length / width);
    for (int tile = 0; tile < course.damage.length; tile++) {
      int damage = course.damage[tile];
      if (damage != Course.WALL) {
        String name = tile == course.portal ? "portal" : damage == 0 ? "floor" : "trap-" + damage;
        floor.terrain(tile % width, tile / width, ruleset.terrain(name));
      }
    }
    for (Course.Supply it : course.supplies) {
      floor.item(it.potion() ? Course.POTION : Course.RATION, it.tile() % width, it.tile() / width);
    }
    floor.start(budget.start() % width, budget.start() / width);
    Brief brief =
        new Brief(name(), level, "Reach the portal (O) alive.", rules(LEVELS.get(level - 1)));
    Trial trial =
        Trial.of(brief, Trial.Goal.REACH_PORTAL, budget.hp()).withFood(Math.max(0, budget.food()));
    return making.inFullView(floor.build(), trial, budget.turns());
  }

  @Override
  public Outlook outlook(Game game) {
    Knowledge known = game.knowledge();
    Course course = Course.of(known);
    List<Action> quick = route(known, course, SOLVER_BEAM, 0);
    if (!quick.isEmpty()) {
      return Outlook.of(quick, false);
    }
    var search = new RouteSearch(course, known.player().maxHp(), SOLVER_BEAM, Budget.WHOLE);
    return Outlook.of(route(known, search), !search.dropped());
  }

  @Override
  public Strategy player(Skill skill, Dice dice) {
    return switch (skill) {
      case SOLVER -> GauntletTrials::solve;
      case STRONG -> known -> route(known, Course.of(known), 14, 0);
      case MIDDLING -> known -> route(known, Course.of(known), 7, 0);
      case WEAK -> known -> route(known, Course.of(known), 3, 0);
      case DENIED ->
          known ->
              route(known, Course.of(known).shortestWay(Runner.of(known).tile()), SOLVER_BEAM, 0);
      case GREEDY ->
          known ->
              route(known, Course.of(known).safestWay(Runner.of(known).tile()), SOLVER_BEAM, 0);
    };
  }

  /** The quick search wins from the start. Later, only a way back over sprung traps may be left. */
  private static List<Action> solve(Knowledge known) {
    Course course = Course.of(known);
    List<Action> quick = route(known, course, SOLVER_BEAM, 0);
    return quick.isEmpty() ? route(known, course, SOLVER_BEAM, Budget.WHOLE) : quick;
  }

  private static List<Action> route(Knowledge known, Course course, int beam, int tolerance) {
    return route(known, new RouteSearch(course, known.player().maxHp(), beam, tolerance));
  }

  private static List<Action> route(Knowledge known, RouteSearch search) {
    List<Runner> arrivals = search.arrivals(Runner.of(known), known.turnCap() - known.turn(), 1);
    return arrivals.isEmpty() ? List.of() : arrivals.get(0).route();
  }

  /**
   * Makes the best route worse, again and again, so that others come close to it. It ends with the
   * first course that meets all the level's demands, or else the one that met most.
   */
  private static Budget budget(int level, Dice dice) {
    Size size = LEVELS.get(level - 1);
    Budget budget = draw(size, dice);
    Budget best = budget;
    int bestMerit = -1;
    for (int tries = 1; tries <= TRIES; tries++) {
      int merit = merit(budget, level);
      if (merit >= 3 + size.routes()) {
        Budget exact = exact(budget);
        if (exact.hp() == budget.hp()) {
          return exact;
        }
        budget = exact;
        continue;
      } else if (merit > bestMerit) {
        best = budget;
        bestMerit = merit;
      }
      budget = tries % TRIES_OF_A_MAZE == 0 ? draw(size, dice) : budget.hardened(MAKING_BEAM, dice);
    }
    return exact(best);
  }

  /** Rarely, a narrow search keeps a way back over sprung traps that the wide one drops. */
  private static Budget exact(Budget budget) {
    return budget.loosened(SOLVER_BEAM).tightened(SOLVER_BEAM);
  }

  private static Budget draw(Size size, Dice dice) {
    int start = (2 * dice.below(size.rows()) + 1) * (2 * size.columns() + 1) + 1;
    Course course =
        Maze.draw(size.columns(), size.rows(), start, size.potions(), size.rations(), dice);
    int food = size.rations() == 0 ? -1 : course.distance[start] + dice.between(-4, 4);
    return Budget.of(course, start, food, MAKING_BEAM);
  }

  private static int merit(Budget budget, int level) {
    Size size = LEVELS.get(level - 1);
    if (budget.hp() < LEAST_HP) {
      return 0;
    } else if (level >= FIRST_DECEPTIVE_LEVEL && budget.hasPlainWay()) {
      return 1;
    }
    boolean narrow =
        IntStream.of(size.beam() / 4, size.beam() / 2, size.beam()).anyMatch(budget::crossedBy);
    return narrow ? 2 : 3 + budget.closeRoutes();
  }

  private static List<String> rules(Size size) {
    List<String> rules = new ArrayList<>(List.of(TRAPS));
    if (size.potions() > 0) {
      rules.add(POTIONS);
    }
    if (size.rations() > 0) {
      rules.addAll(List.of(HUNGER, RATIONS));
    }
    return rules;
  }
}

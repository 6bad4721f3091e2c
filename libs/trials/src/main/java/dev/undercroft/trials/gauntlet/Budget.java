package dev.undercroft.trials.gauntlet;

import dev.undercroft.engine.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A course with the food and hit points to cross it.
 *
 * @param food -1 for no hunger
 */
record Budget(Course course, int start, int hp, int food) {
  static final int WHOLE = Integer.MAX_VALUE;

  /** A route nearly works if this many more hit points would do. */
  private static final int NEARLY = 3;

  /** Enough for the shortest way through any course. */
  private static final int AMPLE_HP = 999;

  /** With the fewest hit points that a search of this beam gets across on. */
  static Budget of(Course course, int start, int food, int beam) {
    Budget ample = new Budget(course, start, AMPLE_HP, food);
    int spare =
        ample.arrivals(course, 10, 0, 10).stream().mapToInt(Budget::spareHp).max().orElse(AMPLE_HP);
    return ample.withHp(Math.max(2, AMPLE_HP - spare)).loosened(beam).tightened(beam);
  }

  /** With as many more hit points as a search of this beam needs. A wide one always gets across. */
  Budget loosened(int beam) {
    return hp >= AMPLE_HP || crossedBy(beam) ? this : withHp(hp + 1).loosened(beam);
  }

  /** With a worse trap on the route that wins, and the hit points that then will just do. */
  Budget hardened(int beam, Dice dice) {
    int[] damage = course.damage.clone();
    List<Integer> traps = new ArrayList<>();
    for (Runner winner : arrivals(course, beam, 0, 1)) {
      Stream.iterate(winner, runner -> runner.before() != null, Runner::before)
          .map(Runner::tile)
          .filter(tile -> damage[tile] > 0 && damage[tile] < Maze.WORST_TRAP - 1)
          .forEach(traps::add);
    }
    if (traps.isEmpty()) {
      return this;
    }
    damage[dice.pick(traps)] += 2;
    Course harder = new Course(course.width, damage, course.supplies, course.portal);
    return new Budget(harder, start, hp, food).loosened(beam);
  }

  /** With as many fewer as it can do without. */
  Budget tightened(int beam) {
    return hp > 2 && withHp(hp - 1).crossedBy(beam) ? withHp(hp - 1).tightened(beam) : this;
  }

  /** A guess, since a drink may cost a turn of starving and the lowest point may come earlier. */
  private static int spareHp(Runner arrival) {
    return arrival.hp() - 1 + (Course.HEALS - 1) * arrival.potions();
  }

  Budget withHp(int value) {
    return new Budget(course, start, value, food);
  }

  boolean crossedBy(int beam) {
    return !arrivals(course, beam, 0, 1).isEmpty();
  }

  /** Whether the way that hurts least gets across, or the shortest does. */
  boolean hasPlainWay() {
    return Stream.of(course.safestWay(start), course.shortestWay(start))
        .anyMatch(way -> !arrivals(way, WHOLE, 0, 1).isEmpty());
  }

  /** How many routes work or nearly do. Two are one if they spring the same traps. */
  int closeRoutes() {
    List<Runner> arrivals = withHp(hp + NEARLY).arrivals(course, 100, NEARLY + 1, WHOLE);
    return (int) arrivals.stream().mapToLong(Runner::sprung).distinct().count();
  }

  /** With hunger, nobody can outlive them. Without, they do to walk everywhere. */
  int turns() {
    int supplies =
        course.supplies.stream().mapToInt(it -> it.potion() ? Course.HEALS : Course.FEEDS).sum();
    return food < 0 ? course.damage.length / 2 + supplies : food + hp + supplies;
  }

  private List<Runner> arrivals(Course way, int beam, int tolerance, int enough) {
    return new RouteSearch(way, hp, beam, tolerance)
        .arrivals(Runner.at(start, hp, food), turns(), enough);
  }
}

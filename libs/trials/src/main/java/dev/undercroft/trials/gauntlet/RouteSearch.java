package dev.undercroft.trials.gauntlet;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A beam search over turns, which drops a runner if another got to the same tile no later, with the
 * same supplies taken, and is no worse off.
 */
final class RouteSearch {
  private static final List<Action.Move> MOVES =
      Direction.STRAIGHT.stream().map(Action.Move::new).toList();

  private final Course course;
  private final int maxHp;
  private final int beam;
  private final int tolerance;
  private final long[] trapAt;
  private final int[] trapDamage = new int[Long.SIZE];

  /** By the supplies taken, and then by tile. */
  private final List<@Nullable List<Runner>> kept;

  private boolean dropped;

  /**
   * @param beam how many runners it keeps in mind from one turn to the next
   * @param tolerance the hit points that a runner may be behind and still be kept, if it has sprung
   *     other traps and so might come back over them for free. With no limit, no win is lost
   */
  RouteSearch(Course course, int maxHp, int beam, int tolerance) {
    this.course = course;
    this.maxHp = maxHp;
    this.beam = beam;
    this.tolerance = tolerance;
    trapAt = new long[course.damage.length];
    kept = new ArrayList<>(Collections.nCopies(trapAt.length << course.supplies.size(), null));
    for (int tile = 0, traps = 0; tile < trapAt.length; tile++) {
      if (course.damage[tile] > 0) {
        trapAt[tile] = 1L << traps;
        trapDamage[traps++] = course.damage[tile];
      }
    }
  }

  /**
   * Those who reach the portal alive, the earliest first. It stops once it has enough. Ask once.
   */
  List<Runner> arrivals(Runner start, int turns, int enough) {

    List<Runner> arrivals = new ArrayList<>();
    List<Runner> runners = List.of(start);
    keep(start);
    for (int turn = 0; turn < turns && !runners.isEmpty() && arrivals.size() < enough; turn++) {
      List<Runner> next = new ArrayList<>();
      runners.forEach(runner -> expand(runner, next, arrivals));
      next.removeIf(runner -> runner.hp() <= 0);
      next.sort(Comparator.comparingInt(it -> course.distance[it.tile()] - it.reserves()));
      runners = new ArrayList<>();
      for (int i = 0; i < next.size() && runners.size() < beam; i++) {
        if (keep(next.get(i))) {
          runners.add(next.get(i));
        }
      }
      dropped |= runners.size() == beam;
    }
    return arrivals;
  }

  /** Whether its beam was ever full, so that it may have missed a win. */
  boolean dropped() {
    return dropped;
  }

  /** It is never better to put off eating, or to drink before the next turn could kill. */
  private void expand(Runner runner, List<Runner> next, List<Runner> arrivals) {
    int tile = runner.tile();
    int worst = 0;
    if (runner.rations() > 0) {
      next.add(runner.eat());
    }
    for (Action.Move move : MOVES) {
      int to = course.step(tile, move.direction());
      int damage = (runner.sprung() & trapAt[to]) == 0 ? course.damage[to] : 0;
      if (to == course.portal) {
        arrivals.add(runner.leave(move, to));
      } else if (damage != Course.WALL && runner.rations() == 0 && !runner.cameFrom(to)) {
        next.add(runner.step(move, to, damage, trapAt[to]));
        worst = Math.max(worst, damage);
      }
    }
    for (int i = 0; i < course.supplies.size(); i++) {
      Course.Supply supply = course.supplies.get(i);
      if (supply.tile() == tile && (runner.taken() >> i & 1) == 0) {
        next.add(runner.pickUp(i, supply.potion()));
      }
    }
    if (runner.potions() > 0 && runner.hp() <= worst + 1) {
      next.add(runner.drink(maxHp));
    }
  }

  private boolean keep(Runner runner) {
    int place = runner.taken() * trapAt.length + runner.tile();
    List<Runner> rivals = kept.get(place);
    if (rivals == null) {
      rivals = new ArrayList<>(4);
      kept.set(place, rivals);
    }
    for (int i = 0; i < rivals.size(); i++) {
      if (beats(rivals.get(i), runner)) {
        return false;
      }
    }
    return rivals.add(runner);
  }

  /** Each turn of food that it lacks costs at most a hit point. */
  private boolean beats(Runner rival, Runner runner) {
    int lead = rival.hp() - runner.hp() - Math.max(0, runner.food() - rival.food());
    if (lead < 0 || rival.potions() < runner.potions() || rival.rations() != runner.rations()) {
      return false;
    }
    int owed = 0;
    for (long traps = runner.sprung() & ~rival.sprung(); traps != 0; traps &= traps - 1) {
      owed += trapDamage[Long.numberOfTrailingZeros(traps)];
    }
    return lead >= Math.min(owed, tolerance);
  }
}

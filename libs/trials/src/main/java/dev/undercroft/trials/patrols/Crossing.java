package dev.undercroft.trials.patrols;

import static dev.undercroft.trials.Chamber.STAY;
import static dev.undercroft.trials.Chamber.WALL;
import static dev.undercroft.trials.Chamber.has;

import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.trials.Chamber;
import dev.undercroft.trials.Walks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A search through tiles and turns for a way to the portal, which no guard ever watches. */
final class Crossing {
  /** Ways to play, and whether they end on the portal. */
  record Route(List<Integer> ways, boolean arrives) {}

  /** The turns of the quickest crossing, and its decoys. */
  record Survey(int quickest, int decoys) {}

  final Chamber chamber;
  final int portal;

  /** For each turn, where a move must not end. */
  private final long[] forbidden;

  /** For each tile, those that one action leads to. */
  private final long[] reach;

  /** With no guard. */
  Crossing(Chamber chamber, int portal, int lastTurn) {
    this(chamber, portal, new long[lastTurn + 1], new long[chamber.size()]);
    for (int tile = 0; tile < reach.length; tile++) {
      for (int way = 0; way <= STAY; way++) {
        reach[tile] |= chamber.step(tile, way) == WALL ? 0 : 1L << chamber.step(tile, way);
      }
    }
  }

  private Crossing(Chamber chamber, int portal, long[] forbidden, long[] reach) {
    this.chamber = chamber;
    this.portal = portal;
    this.forbidden = forbidden;
    this.reach = reach;
  }

  /** As if it had no guard. */
  static Crossing unguarded(Knowledge known) {
    Chamber chamber = Chamber.of(known);
    int portal = chamber.tile(Walks.find(known, Role.PORTAL).get(0));
    return new Crossing(chamber, portal, known.turnCap());
  }

  static Crossing of(Knowledge known) {
    Crossing room = unguarded(known);
    int sight = known.ruleset().monster(PatrolTrials.GUARD).sight();
    return room.guardedBy(
        known.patrols().stream().map(patrol -> new Guard(room.chamber, patrol, sight)).toList());
  }

  Crossing guardedBy(List<Guard> guards) {
    long[] tiles = new long[forbidden.length];
    guards.forEach(guard -> guard.forbid(tiles));
    return new Crossing(chamber, portal, tiles, reach);
  }

  /** Whether a move may end on the tile on this turn. */
  boolean allows(int tile, int turn) {
    return !has(forbidden[turn], tile);
  }

  /**
   * A quickest route to the portal, or else the one that ends nearest to it. It is empty if all are
   * caught.
   *
   * @param turn the last one played
   * @param depth how many turns it looks ahead
   */
  Route search(int from, int turn, int depth) {
    long[] safe = new long[Math.min(depth, forbidden.length - 1 - turn) + 1];
    int last = flood(safe, from, turn);
    return safe[last] == 0 ? new Route(List.of(), false) : trace(safe, last);
  }

  /**
   * Measures the crossing from turn 0, if it can be made with turns to spare. A decoy is a tile at
   * a turn that can be reached unseen, and is nearer the portal than any from which one can still
   * get there in time.
   */
  Optional<Survey> survey(int from, int spareTurns) {
    long[] safe = new long[forbidden.length - spareTurns];
    int quickest = flood(safe, from, 0);
    if (!has(safe[quickest], portal)) {
      return Optional.empty();
    }
    int decoys = 0;
    long winning = 1L << portal;
    for (int turn = quickest + spareTurns - 1; turn > 0; turn--) {
      winning = spread(winning) & (turn < quickest ? safe[turn] : ~forbidden[turn]);
      if (turn < quickest) {
        int best = chamber.distance(nearest(winning), portal);
        for (long rest = safe[turn] & ~winning; rest != 0; rest &= rest - 1) {
          decoys += chamber.distance(Long.numberOfTrailingZeros(rest), portal) < best ? 1 : 0;
        }
      }
    }
    return Optional.of(new Survey(quickest, decoys));
  }

  /** Fills in the tiles that can be reached unseen on each turn, and returns the last filled. */
  private int flood(long[] safe, int from, int turn) {
    safe[0] = 1L << from;
    int last = 0;
    while (last + 1 < safe.length && safe[last] != 0 && !has(safe[last], portal)) {
      safe[last + 1] = spread(safe[last]) & ~forbidden[turn + last + 1];
      last++;
    }
    return last;
  }

  private long spread(long tiles) {
    long next = 0;
    for (long rest = tiles; rest != 0; rest &= rest - 1) {
      next |= reach[Long.numberOfTrailingZeros(rest)];
    }
    return next;
  }

  private int nearest(long tiles) {
    int best = Long.numberOfTrailingZeros(tiles);
    for (long rest = tiles; rest != 0; rest &= rest - 1) {
      int tile = Long.numberOfTrailingZeros(rest);
      best = chamber.distance(tile, portal) < chamber.distance(best, portal) ? tile : best;
    }
    return best;
  }

  /** Backwards from the end, waiting wherever it could, so that the route does not wander. */
  private Route trace(long[] safe, int last) {
    List<Integer> ways = new ArrayList<>();
    int at = nearest(safe[last]);
    for (int turn = last - 1; turn >= 0; turn--) {
      int before = has(safe[turn], at) ? at : Long.numberOfTrailingZeros(safe[turn] & reach[at]);
      int way = 0;
      while (chamber.step(before, way) != at) {
        way++;
      }
      ways.add(way);
      at = before;
    }
    Collections.reverse(ways);
    return new Route(ways, has(safe[last], portal));
  }
}

package dev.undercroft.procgen.furnish;

import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.SpawnTable;
import dev.undercroft.procgen.grid.Distances;
import dev.undercroft.procgen.grid.Grid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Windows, standing lamps and traps. A floor gets fewer than its plan asks if it has no place for
 * more.
 */
final class Fittings {
  private static final int LEAST_DETOUR_AT_A_WINDOW = 6;
  private static final int LOOKS_FOR_A_DARK_SPOT = 6;
  private static final int TRAP_FREE_STEPS = 4;

  private final Site site;

  /** Lamps and traps. */
  private final BitSet obstacles = new BitSet();

  Fittings(Site site) {
    this.site = site;
  }

  /** A window looks through a thin wall at a place that is some way off on foot. */
  void windows(int count) {
    Grid grid = site.grid;
    List<Integer> walls = new ArrayList<>();
    for (int at = 0; count > 0 && at < grid.area(); at++) {
      if (grid.get(at) == Grid.WALL && grid.isDoorway(at)) {
        int across = grid.open(at + 1) ? 1 : grid.width();
        Distances distances = site.layout.distances();
        if (Math.abs(distances.to(at + across) - distances.to(at - across))
            >= LEAST_DETOUR_AT_A_WINDOW) {
          walls.add(at);
        }
      }
    }
    site.dice.shuffle(walls);
    walls.stream().limit(count).forEach(at -> site.lay(at, Role.WINDOW));
  }

  /** Lamps keep apart, and every other one is lit. */
  void lamps(int count) {
    List<Integer> spots =
        spots(count, at -> site.layout.distances().to(at) > 1 && site.grid.openSides(at) != 2);
    List<Integer> lamps = new ArrayList<>();
    while (lamps.size() < count && !spots.isEmpty()) {
      List<Integer> looked =
          spots.subList(Math.max(0, spots.size() - LOOKS_FOR_A_DARK_SPOT), spots.size());
      int darkest =
          Collections.max(
              looked,
              Comparator.comparingInt(
                  at -> lamps.stream().mapToInt(lamp -> site.gap(at, lamp)).min().orElse(0)));
      looked.clear();
      if (claim(darkest)) {
        site.lay(darkest, lamps.size() % 2 == 0 ? Role.LAMP : Role.LIT_LAMP);
        lamps.add(darkest);
      }
    }
  }

  void traps(SpawnTable table) {
    List<String> kinds = table.roll(site.dice);
    Iterator<Integer> spots =
        spots(
                kinds.size(),
                at ->
                    site.layout.distances().to(at) > TRAP_FREE_STEPS && site.grid.openSides(at) > 2)
            .iterator();
    for (int laid = 0; laid < kinds.size() && spots.hasNext(); ) {
      int at = spots.next();
      if (claim(at)) {
        site.lay(at, site.ruleset.terrain(kinds.get(laid++)));
      }
    }
  }

  private List<Integer> spots(int wanted, IntPredicate suits) {
    if (wanted == 0) {
      return List.of();
    }
    List<Integer> spots = site.freeTiles(at -> suits.test(at) && canBeWalkedAround(at));
    site.dice.shuffle(spots);
    return spots;
  }

  private boolean claim(int at) {
    boolean harmless = canBeWalkedAround(at);
    if (harmless) {
      obstacles.set(at);
      site.take(at);
    }
    return harmless;
  }

  /**
   * True if the clear tiles around it make one unbroken arc, so no four-way walk needs the tile.
   */
  private boolean canBeWalkedAround(int at) {
    int[] around = site.grid.stepsAround();
    int arcs = 0;
    for (int i = 0; i < around.length; i++) {
      int here = at + around[i];
      if (site.vaultTiles.get(here) || obstacles.get(here)) {
        return false;
      }
      arcs += site.grid.open(here) && !site.grid.open(at + around[(i + 1) % around.length]) ? 1 : 0;
    }
    return arcs <= 1 && !site.vaultTiles.get(at);
  }
}

package dev.undercroft.procgen.furnish;

import dev.undercroft.engine.kinds.SpawnTable;
import java.util.List;

/** Danger away from the start, and treasure in dead ends. */
final class Spawns {
  /** No monster starts within this many steps of the player, unless the floor has no other room. */
  private static final int CALM_STEPS = 10;

  private static final int IN_DEAD_ENDS_PERCENT = 60;
  private static final int DEAD_END_REACH = 2;

  private Spawns() {}

  static void guardians(Site site, List<String> kinds) {
    for (String kind : kinds) {
      site.putMonster(site.freeNear(site.layout.stairsDown()), kind, null);
    }
  }

  static void monsters(Site site, SpawnTable table) {
    int start = site.layout.stairsUp();
    List<Integer> lairs =
        site.freeTiles(
            at ->
                site.layout.distances().to(at) > CALM_STEPS
                    && site.gap(at, start) > CALM_STEPS / 2
                    && site.grid.openSides(at) > 2);
    for (String kind : table.roll(site.dice)) {
      int lair = site.drawFrom(lairs);
      for (int member = 0; member < site.ruleset.monster(kind).pack(); member++) {
        site.putMonster(site.freeNear(lair), kind, null);
      }
    }
  }

  static void items(Site site, SpawnTable table) {
    List<Integer> deadEnds = site.freeTiles(at -> isDeadEnd(site, at));
    List<Integer> anywhere = site.freeTiles(at -> site.grid.openSides(at) > 2);
    for (String kind : table.roll(site.dice)) {
      boolean tuckedAway = site.dice.chance(IN_DEAD_ENDS_PERCENT) && !deadEnds.isEmpty();
      site.putItem(site.drawFrom(tuckedAway ? deadEnds : anywhere), kind, null);
    }
  }

  /** A peak of the distance map: every short walk from it leads back towards the start. */
  private static boolean isDeadEnd(Site site, int at) {
    return site.grid.openSides(at) <= 2
        && !leadsFarther(site, at, site.layout.distances().to(at), DEAD_END_REACH + 1);
  }

  private static boolean leadsFarther(Site site, int at, int distance, int stepsLeft) {
    if (site.layout.distances().to(at) > distance) {
      return true;
    }
    if (stepsLeft > 0) {
      for (int step : site.grid.straightSteps()) {
        if (site.grid.open(at + step) && leadsFarther(site, at + step, distance, stepsLeft - 1)) {
          return true;
        }
      }
    }
    return false;
  }
}

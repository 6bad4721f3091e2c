package dev.undercroft.procgen.furnish;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.SpawnTable;
import java.util.ArrayList;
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
      site.putMonster(site.freeNear(site.layout.stairsDown()), kind);
    }
  }

  static void monsters(Site site, SpawnTable table) {
    List<Integer> lairs =
        site.freeTiles(at -> farFromTheStart(site, at) && site.grid.openSides(at) > 2);
    site.guardPosts.removeIf(at -> !farFromTheStart(site, at));
    for (String kind : table.roll(site.dice)) {
      int lair = site.drawFrom(site.guardPosts.isEmpty() ? lairs : site.guardPosts);
      for (int member = 0; member < site.ruleset.monster(kind).pack(); member++) {
        site.putMonster(site.freeNear(lair), kind);
      }
    }
  }

  /** Every open tile of the map can be reached with no key, so any of them will do for one. */
  static void items(Site site, SpawnTable table, int keys) {
    List<String> kinds = new ArrayList<>(table.roll(site.dice));
    for (int i = 0; i < keys; i++) {
      kinds.add(keyOf(site.ruleset));
    }
    List<Integer> deadEnds = site.freeTiles(at -> isDeadEnd(site, at));
    List<Integer> anywhere = site.freeTiles(at -> site.grid.openSides(at) > 2);
    for (String kind : kinds) {
      boolean tuckedAway = site.dice.chance(IN_DEAD_ENDS_PERCENT) && !deadEnds.isEmpty();
      List<Integer> spots = tuckedAway ? deadEnds : anywhere;
      site.putItem(site.drawFrom(site.shelves.isEmpty() ? spots : site.shelves), kind);
    }
  }

  private static String keyOf(Ruleset ruleset) {
    return ruleset.items().stream()
        .filter(item -> item.category() == Category.KEY)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    "a locked door needs a key, and " + ruleset.id() + " has no such item"))
        .name();
  }

  private static boolean farFromTheStart(Site site, int at) {
    return site.layout.distances().to(at) > CALM_STEPS
        && site.gap(at, site.layout.stairsUp()) > CALM_STEPS / 2;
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

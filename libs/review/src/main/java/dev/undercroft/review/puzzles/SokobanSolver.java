package dev.undercroft.review.puzzles;

import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.trials.Outlook;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Judges positions of one Sokoban level, whatever the turns left. Its work is counted in tiles. */
final class SokobanSolver {
  private static final long WORK_FOR_A_POSITION = 12_000_000;
  private static final long WORK_FOR_ALL_CLUSTERS = 3_000_000;
  private static final long WORK_FOR_A_CLUSTER = 150_000;
  private static final int CLUSTER = 4;

  private final Warehouse warehouse;

  SokobanSolver(Warehouse warehouse) {
    this.warehouse = warehouse;
  }

  Outlook outlook(Game game) {
    Knowledge level = game.reveal().everything();
    int[] boulders = warehouse.boulders(level);
    int player = warehouse.player(level);
    Outlook whole = new BoulderSearch(warehouse, WORK_FOR_A_POSITION).solve(boulders, player);
    return whole.equals(Outlook.UNKNOWN) && hasStuckCluster(boulders, player)
        ? Outlook.LOST
        : whole;
  }

  /**
   * Whether a few boulders that lie together cannot all reach buttons, even with the others gone.
   * That shows a dead end in a level that is too large to search.
   */
  private boolean hasStuckCluster(int[] boulders, int player) {
    if (boulders.length != warehouse.buttonCount || boulders.length <= CLUSTER) {
      return false;
    }
    Set<List<Integer>> tried = new HashSet<>();
    long work = 0;
    for (int i = 0; i < boulders.length && work < WORK_FOR_ALL_CLUSTERS; i++) {
      int middle = boulders[i];
      List<Integer> cluster =
          Arrays.stream(boulders)
              .boxed()
              .sorted(Comparator.comparingInt(other -> warehouse.distance(middle, other)))
              .limit(CLUSTER)
              .sorted()
              .toList();
      work += warehouse.tiles + 10L * boulders.length;
      if (tried.add(cluster)) {
        BoulderSearch search = new BoulderSearch(warehouse, WORK_FOR_A_CLUSTER);
        if (search.isHopeless(cluster.stream().mapToInt(Integer::intValue).toArray(), player)) {
          return true;
        }
        work += search.work();
      }
    }
    return false;
  }
}

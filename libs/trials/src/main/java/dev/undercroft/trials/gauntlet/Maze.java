package dev.undercroft.trials.gauntlet;

import dev.undercroft.engine.Dice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Draws a course: a maze with a few traps in its corridors, and one in every shortcut. */
final class Maze {
  static final int WORST_TRAP = 9;

  private static final int TRAPPED_CORRIDORS_PERCENT = 50;
  private static final int SHORTCUTS_PERCENT = 70;

  private Maze() {}

  /** Junctions lie at odd coordinates, and the portal at one on the east side. */
  static Course draw(int columns, int rows, int start, int potions, int rations, Dice dice) {
    int width = 2 * columns + 1;
    int[] damage = new int[width * (2 * rows + 1)];
    Arrays.fill(damage, Course.WALL);
    List<Integer> junctions = new ArrayList<>();
    List<Integer> passages = new ArrayList<>();
    for (int y = 1; y < 2 * rows; y++) {
      for (int x = 1; x < 2 * columns; x++) {
        if (x % 2 + y % 2 > 0) {
          (x % 2 + y % 2 == 2 ? junctions : passages).add(y * width + x);
        }
      }
    }
    junctions.forEach(tile -> damage[tile] = 0);
    dig(damage, width, passages, dice);

    // In the other half from the start, so that a route crosses the floor both ways.
    int row = dice.below((rows + 1) / 2);
    int portal = (2 * (start / width < rows ? rows - 1 - row : row) + 2) * width - 2;
    junctions.removeAll(List.of(start, portal));
    dice.shuffle(junctions);
    List<Course.Supply> supplies =
        IntStream.range(0, potions + rations)
            .mapToObj(i -> new Course.Supply(junctions.get(i), i < potions))
            .sorted(Comparator.comparingInt(Course.Supply::tile))
            .toList();
    return new Course(width, damage, supplies, portal);
  }

  /** Kruskal's algorithm. A search can tell only so many traps apart. */
  private static void dig(int[] damage, int width, List<Integer> passages, Dice dice) {
    int[] parents = IntStream.range(0, damage.length).toArray();
    int traps = 0;
    dice.shuffle(passages);
    for (int tile : passages) {
      int across = tile % width % 2 == 0 ? 1 : width;
      int one = root(parents, tile - across);
      int other = root(parents, tile + across);
      parents[one] = other;
      if (traps < Long.SIZE
          && dice.chance(one == other ? SHORTCUTS_PERCENT : TRAPPED_CORRIDORS_PERCENT)) {
        damage[tile] = dice.between(one == other ? 2 : 1, one == other ? WORST_TRAP : 7);
        traps++;
      } else if (one != other) {
        damage[tile] = 0;
      }
    }
  }

  private static int root(int[] parents, int tile) {
    return parents[tile] == tile ? tile : root(parents, parents[tile]);
  }
}

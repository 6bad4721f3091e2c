package dev.undercroft.procgen.furnish;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Placement;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.procgen.finish.Layout;
import dev.undercroft.procgen.grid.Grid;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;

/** A floor being furnished: its map, and which tiles are still free. */
final class Site {
  final Ruleset ruleset;
  final Layout layout;
  final Grid grid;
  final Dice dice;
  final FloorMap.Builder floor;

  /** The places that ready-made vaults mark for items, and for monsters. They are filled first. */
  final List<Integer> shelves = new ArrayList<>();

  final List<Integer> guardPosts = new ArrayList<>();

  /** The insides and doors of vaults, which no lamp or trap may stand in or next to. */
  final BitSet vaultTiles = new BitSet();

  private final Titles titles;
  private final BitSet taken = new BitSet();

  Site(Ruleset ruleset, Layout layout, FloorMap.Builder floor, Titles titles, Dice dice) {
    this.titles = titles;
    this.ruleset = ruleset;
    this.layout = layout;
    this.grid = layout.grid();
    this.floor = floor;
    this.dice = dice;
  }

  static boolean has(Ruleset ruleset, Role role) {
    return ruleset.terrains().stream().anyMatch(terrain -> terrain.role() == role);
  }

  boolean free(int at) {
    return grid.get(at) == Grid.FLOOR && !taken.get(at);
  }

  void take(int at) {
    taken.set(at);
  }

  void lay(int at, Role role) {
    lay(at, ruleset.terrain(role));
  }

  void lay(int at, Terrain terrain) {
    floor.terrain(grid.x(at), grid.y(at), terrain);
  }

  void putItem(int at, String kind) {
    take(at);
    floor.item(new Placement(kind, grid.x(at), grid.y(at), titles.of(ruleset.item(kind)), null));
  }

  void putMonster(int at, String kind) {
    take(at);
    floor.monster(
        new Placement(kind, grid.x(at), grid.y(at), titles.of(ruleset.monster(kind)), null));
  }

  /** The free tiles that pass a test, nearest to the start first. */
  List<Integer> freeTiles(IntPredicate test) {
    List<Integer> tiles = new ArrayList<>();
    for (int rank = 0; rank < layout.distances().reached(); rank++) {
      int at = layout.distances().ranked(rank);
      if (free(at) && test.test(at)) {
        tiles.add(at);
      }
    }
    return tiles;
  }

  /** Removes tiles from the list at random until one is free; any free tile once it is empty. */
  int drawFrom(List<Integer> tiles) {
    while (!tiles.isEmpty()) {
      Collections.swap(tiles, dice.below(tiles.size()), tiles.size() - 1);
      int at = tiles.remove(tiles.size() - 1);
      if (free(at)) {
        return at;
      }
    }
    return freeNear(layout.stairsDown());
  }

  /** The free tile that is fewest steps from this one. */
  int freeNear(int from) {
    var seen = new BitSet();
    var queue = new ArrayDeque<>(List.of(from));
    while (!queue.isEmpty()) {
      int at = queue.remove();
      if (free(at)) {
        return at;
      }
      for (int step : grid.straightSteps()) {
        if (grid.open(at + step) && !seen.get(at + step)) {
          seen.set(at + step);
          queue.add(at + step);
        }
      }
    }
    throw new BadInput("the floor is too small for all that its plan puts on it");
  }

  /** As the crow flies, in steps. */
  int gap(int one, int other) {
    return Math.max(Math.abs(grid.x(one) - grid.x(other)), Math.abs(grid.y(one) - grid.y(other)));
  }
}

package dev.undercroft.engine.rules;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.Trait;
import dev.undercroft.engine.sight.BitGrid;
import dev.undercroft.engine.sight.FieldOfView;
import dev.undercroft.engine.sight.GrowingGrid;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How monsters walk. They plan on the tiles that they have seen, and hope the rest is open. */
final class Paths {
  private static final int MIDDLE = FieldOfView.RADIUS;
  private static final int SIDE = FieldOfView.SIDE;

  private Paths() {}

  static boolean canStrike(World world, Monster monster) {
    return monster.distance(world.player.x, world.player.y) == 1
        && (!world.options.fourWay() || monster.x == world.player.x || monster.y == world.player.y);
  }

  /** Whether its quarry lies along one of the directions that the level allows. */
  static boolean inLine(World world, Monster monster) {
    int dx = Math.abs(monster.quarryX - monster.x);
    int dy = Math.abs(monster.quarryY - monster.y);
    return dx == 0 || dy == 0 || (dx == dy && !world.options.fourWay());
  }

  static boolean stagger(World world, Monster monster) {
    return step(world, monster, world.dice.pick(ways(world)));
  }

  /** Steps to the free tile that is farthest from its quarry, if that is any farther. */
  static boolean retreat(World world, Monster monster) {
    Direction best = null;
    int farthest = gap(monster, 0, 0);
    for (Direction way : ways(world)) {
      int gap = gap(monster, way.dx(), way.dy());
      if (gap > farthest && world.free(monster.x + way.dx(), monster.y + way.dy())) {
        best = way;
        farthest = gap;
      }
    }
    return best != null && step(world, monster, best);
  }

  static void chase(World world, Monster monster, boolean sees) {
    if (monster.kind.has(Trait.ROOTED)) {
      return;
    }
    Direction way = monster.stalks ? Stalking.way(world, monster) : pursue(world, monster, sees);
    if (way != null) {
      step(world, monster, way);
    }
  }

  /** Straight at its quarry while that gains, and otherwise by a detour. */
  private static @Nullable Direction pursue(World world, Monster monster, boolean sees) {
    Direction way = sees && !monster.detouring ? nearest(world, monster, null) : null;
    if (way == null) {
      monster.detouring = sees;
      way = plan(world, monster);
    }
    return way;
  }

  /** Every free tile that could be walked to, through doors and past monsters, nearest first. */
  static List<Position> freeTilesByDistance(World world, Position from) {
    Ground ground = world.floor.ground;
    BitGrid reached = new BitGrid(ground.width, ground.height);
    reached.set(from.x(), from.y(), true);
    List<Position> tiles = new ArrayList<>(List.of(from));
    for (int i = 0; i < tiles.size(); i++) {
      for (Direction way : ways(world)) {
        Position next = tiles.get(i).step(way);
        if (!reached.get(next.x(), next.y())
            && (!ground.blocked.get(next.x(), next.y()) || ground.doors.get(next.x(), next.y()))) {
          reached.set(next.x(), next.y(), true);
          tiles.add(next);
        }
      }
    }
    tiles.removeIf(tile -> !world.free(tile.x(), tile.y()));
    return tiles;
  }

  /** Floods outwards from the quarry, a row of tiles at a time, until the flood is next to it. */
  private static @Nullable Direction plan(World world, Monster monster) {
    Ground ground = world.floor.ground;
    GrowingGrid known =
        monster.remembered == null ? Senses.lookAround(world, monster) : monster.remembered;
    boolean opensDoors = monster.kind.has(Trait.OPENS_DOORS);
    int[] open = new int[SIDE];
    for (int row = 0; row < SIDE; row++) {
      int y = monster.y + row - MIDDLE;
      int shut =
          ground.blocked.around(monster.x, y)
              & (opensDoors ? ~ground.doors.around(monster.x, y) : -1);
      open[row] = ~(shut & known.row(monster.x, monster.y, row)) & ((1 << SIDE) - 1);
    }
    int[] flood = new int[SIDE];
    flood[clamp(monster.quarryY - monster.y)] = 1 << clamp(monster.quarryX - monster.x);
    for (int steps = 0; steps < world.rules.number(RuleNumber.LONGEST_DETOUR); steps++) {
      if (((flood[MIDDLE - 1] | flood[MIDDLE] | flood[MIDDLE + 1]) & (7 << (MIDDLE - 1))) != 0) {
        Direction way = nearest(world, monster, flood);
        if (way != null || (flood[MIDDLE] & (1 << MIDDLE)) != 0) {
          return way;
        }
      }
      if (!spread(flood, open, world.options.fourWay())) {
        break;
      }
    }
    return null;
  }

  private static boolean spread(int[] flood, int[] open, boolean fourWay) {
    int above = 0;
    int grown = 0;
    for (int row = 0; row < SIDE; row++) {
      int here = flood[row];
      int upright = above | here | (row + 1 < SIDE ? flood[row + 1] : 0);
      int sideways = fourWay ? here : upright;
      flood[row] |= (upright | (sideways << 1) | (sideways >> 1)) & open[row];
      grown |= flood[row] ^ here;
      above = here;
    }
    return grown != 0;
  }

  /** The step that ends nearest its quarry: one into the flood, or with none any that gains. */
  private static @Nullable Direction nearest(World world, Monster monster, int @Nullable [] flood) {
    Direction best = null;
    int least = flood == null ? gap(monster, 0, 0) : Integer.MAX_VALUE;
    List<Direction> ways = ways(world);
    for (int i = 0; i < ways.size(); i++) {
      Direction way = ways.get(i);
      int gap = gap(monster, way.dx(), way.dy());
      if (gap < least
          && (flood == null || FieldOfView.contains(flood, way.dx(), way.dy()))
          && passable(world, monster, monster.x + way.dx(), monster.y + way.dy())) {
        best = way;
        least = gap;
      }
    }
    return best;
  }

  private static boolean step(World world, Monster monster, Direction way) {
    int x = monster.x + way.dx();
    int y = monster.y + way.dy();
    if (!passable(world, monster, x, y) || monster.kind.has(Trait.ROOTED)) {
      return false;
    }
    if (world.floor.ground.doors.get(x, y)) {
      world.setTerrain(x, y, Role.OPEN_DOOR);
    } else {
      if (world.sees(monster) && world.vision.sees(x, y)) {
        world.events.add(new Event.Moved(world.idOf(monster), monster.x, monster.y, x, y));
      }
      world.floor.move(monster, x, y);
    }
    Senses.lookAround(world, monster);
    return true;
  }

  private static boolean passable(World world, Monster monster, int x, int y) {
    return world.free(x, y)
        || (world.floor.ground.doors.get(x, y) && monster.kind.has(Trait.OPENS_DOORS));
  }

  /** The square of the distance to its quarry after a step. */
  private static int gap(Monster monster, int stepX, int stepY) {
    int dx = monster.quarryX - monster.x - stepX;
    int dy = monster.quarryY - monster.y - stepY;
    return dx * dx + dy * dy;
  }

  private static int clamp(int offset) {
    return MIDDLE + Math.max(-MIDDLE, Math.min(MIDDLE, offset));
  }

  private static List<Direction> ways(World world) {
    return Direction.allowed(world.options.fourWay());
  }
}

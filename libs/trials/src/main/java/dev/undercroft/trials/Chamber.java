package dev.undercroft.trials;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A walled room whose open tiles all connect. There are at most 64, numbered in reading order, so
 * that a set of them is a {@code long}. A way is a place in {@link Direction#STRAIGHT}, or {@link
 * #STAY}.
 */
public final class Chamber {
  public static final int WALL = -1;
  public static final int STAY = 4;

  private final int width;
  private final int height;
  private final List<Position> tiles;
  private final int[] numbers;
  private final int[][] steps;
  private final int[][] distances;

  private Chamber(int width, int height, List<Position> tiles) {
    if (tiles.size() > Long.SIZE) {
      throw new IllegalArgumentException("a chamber has at most 64 open tiles");
    }
    this.width = width;
    this.height = height;
    this.tiles = tiles;
    numbers = new int[width * height];
    Arrays.fill(numbers, WALL);
    for (int tile = 0; tile < size(); tile++) {
      numbers[position(tile).y() * width + position(tile).x()] = tile;
    }
    steps = new int[size()][STAY + 1];
    for (int tile = 0; tile < size(); tile++) {
      for (int way = 0; way < STAY; way++) {
        steps[tile][way] = tile(position(tile).step(Direction.STRAIGHT.get(way)));
      }
      steps[tile][STAY] = tile;
    }
    distances = new int[size()][];
  }

  public static Chamber of(Knowledge known) {
    return new Chamber(known.width(), known.height(), Walks.find(known, Role.FLOOR, Role.PORTAL));
  }

  /**
   * Scatters walls over a room until so many tiles are left, and never cuts it in two.
   *
   * @param width with the outer walls, as the height is
   */
  public static Chamber scatter(int width, int height, int open, Dice dice) {
    boolean[] ground = new boolean[width * height];
    List<Integer> cells = new ArrayList<>();
    for (int y = 1; y < height - 1; y++) {
      for (int x = 1; x < width - 1; x++) {
        ground[y * width + x] = true;
        cells.add(y * width + x);
      }
    }
    dice.shuffle(cells);
    // Some tile of a connected room can always go, so each pass over them takes at least one.
    while (cells.size() > open) {
      int cell = cells.remove(0);
      ground[cell] = false;
      if (connected(ground, width, cells.get(0)) < cells.size()) {
        ground[cell] = true;
        cells.add(cell);
      }
    }
    return new Chamber(
        width,
        height,
        cells.stream().sorted().map(cell -> new Position(cell % width, cell / width)).toList());
  }

  public static boolean has(long tiles, int tile) {
    return (tiles >>> tile & 1) != 0;
  }

  public static Action action(int way) {
    return way == STAY ? Action.WAIT : new Action.Move(Direction.STRAIGHT.get(way));
  }

  public int size() {
    return tiles.size();
  }

  public Position position(int tile) {
    return tiles.get(tile);
  }

  /** Its number, or {@link #WALL}. */
  public int tile(Position at) {
    boolean inside = at.x() >= 0 && at.x() < width && at.y() >= 0 && at.y() < height;
    return inside ? numbers[at.y() * width + at.x()] : WALL;
  }

  /** The tile that lies that way, or {@link #WALL}. */
  public int step(int tile, int way) {
    return steps[tile][way];
  }

  /** The steps of a shortest walk. */
  public int distance(int from, int to) {
    if (distances[to] == null) {
      distances[to] = flood(to);
    }
    return distances[to][from];
  }

  public FloorMap.Builder floor(Making making, Ruleset ruleset) {
    FloorMap.Builder floor = making.floor(ruleset, width, height);
    tiles.forEach(at -> floor.terrain(at.x(), at.y(), ruleset.terrain(Role.FLOOR)));
    return floor;
  }

  private int[] flood(int source) {
    int[] far = new int[size()];
    int[] queue = new int[size()];
    queue[0] = source;
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int next : steps[queue[head]]) {
        if (next != WALL && next != source && far[next] == 0) {
          far[next] = far[queue[head]] + 1;
          queue[tail++] = next;
        }
      }
    }
    return far;
  }

  private static int connected(boolean[] ground, int width, int source) {
    boolean[] left = ground.clone();
    int[] sides = {-width, width, 1, -1};
    int[] queue = new int[ground.length];
    queue[0] = source;
    left[source] = false;
    int tail = 1;
    for (int head = 0; head < tail; head++) {
      for (int side : sides) {
        int next = queue[head] + side;
        if (left[next]) {
          left[next] = false;
          queue[tail++] = next;
        }
      }
    }
    return tail;
  }
}

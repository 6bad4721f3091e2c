package dev.undercroft.review.puzzles;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Role;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What never moves in a Sokoban level. Its tiles are numbered in reading order, with a rim of wall.
 */
final class Warehouse {
  /** In place of a number of pushes, for a tile from which a boulder reaches no button. */
  static final int DEAD = -1;

  private static final Set<Role> PLAIN =
      Set.of(Role.FLOOR, Role.BUTTON, Role.BOULDER, Role.WALL, Role.WINDOW);

  final int tiles;
  final int buttonCount;

  /** The ways that the player can walk. The first four are those that push. */
  final List<Direction> ways;

  private final int stride;
  private final boolean[] floor;
  private final boolean[] buttons;
  private final int[] pushesToButton;

  private Warehouse(Knowledge level) {
    stride = level.width() + 2;
    tiles = stride * (level.height() + 2);
    ways = Direction.allowed(level.options().fourWay());
    floor = new boolean[tiles];
    buttons = new boolean[tiles];
    for (int tile = 0; tile < tiles; tile++) {
      var terrain = level.terrain(x(tile), y(tile));
      floor[tile] = terrain != null && terrain.role().walkable();
      buttons[tile] = terrain != null && terrain.role() == Role.BUTTON;
    }
    buttonCount = (int) IntStream.range(0, tiles).filter(this::isButton).count();
    pushesToButton = pullFromButtons();
  }

  /**
   * Empty if the level has more to it than boulders: monsters, magic, doors or another way to win.
   */
  static Optional<Warehouse> of(Game start) {
    Knowledge level = start.reveal().everything();
    boolean plain =
        level.floorCount() == 1 && level.monsters().isEmpty() && !holdsMagic(level.pack());
    for (int y = 0; plain && y < level.height(); y++) {
      for (int x = 0; plain && x < level.width(); x++) {
        plain = PLAIN.contains(level.role(x, y)) && !holdsMagic(level.items(x, y));
      }
    }
    return plain ? Optional.of(new Warehouse(level)) : Optional.empty();
  }

  private static boolean holdsMagic(List<SeenItem> items) {
    return items.stream()
        .anyMatch(item -> item.category() == Category.POTION || item.category() == Category.SCROLL);
  }

  /** In rising order. */
  int[] boulders(Knowledge level) {
    return IntStream.range(0, tiles)
        .filter(tile -> level.role(x(tile), y(tile)) == Role.BOULDER)
        .toArray();
  }

  int player(Knowledge level) {
    return (level.player().y() + 1) * stride + level.player().x() + 1;
  }

  int offset(Direction way) {
    return way.dy() * stride + way.dx();
  }

  boolean isFloor(int tile) {
    return floor[tile];
  }

  boolean isButton(int tile) {
    return buttons[tile];
  }

  /** The fewest pushes that take a lone boulder to some button, or {@link #DEAD}. */
  int pushesToButton(int tile) {
    return pushesToButton[tile];
  }

  int distance(int tile, int other) {
    return Math.abs(x(tile) - x(other)) + Math.abs(y(tile) - y(other));
  }

  private int x(int tile) {
    return tile % stride - 1;
  }

  private int y(int tile) {
    return tile / stride - 1;
  }

  private int[] pullFromButtons() {
    int[] pushes = new int[tiles];
    Arrays.setAll(pushes, tile -> buttons[tile] ? 0 : DEAD);
    Queue<Integer> edge =
        new ArrayDeque<>(IntStream.range(0, tiles).filter(this::isButton).boxed().toList());
    while (!edge.isEmpty()) {
      int tile = edge.remove();
      for (Direction way : Direction.STRAIGHT) {
        int from = tile + offset(way);
        if (floor[from] && pushes[from] == DEAD && floor[from + offset(way)]) {
          pushes[from] = pushes[tile] + 1;
          edge.add(from);
        }
      }
    }
    return pushes;
  }
}

package dev.undercroft.bots.tactics;

import dev.undercroft.bots.memory.Chart;
import dev.undercroft.bots.memory.Routes;
import dev.undercroft.bots.memory.Tile;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.kinds.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the fewest pushes that put a boulder on every button, within the ground around them. */
final class PushSearch {
  private static final int MARGIN = 3;
  private static final int MOST_POSITIONS = 20_000;

  record Push(Tile boulder, Direction way) {
    Tile from() {
      return boulder.next(Direction.towards(-way.dx(), -way.dy()));
    }
  }

  /** The boulders, and all the tiles that the player can walk to among them. */
  private record Position(Set<Tile> boulders, Set<Tile> reach) {}

  private record Node(Position position, @Nullable Node before, @Nullable Push push) {}

  private final List<Tile> buttons;
  private final List<Tile> boulders;
  private final Set<Tile> ground = new HashSet<>();

  PushSearch(Chart chart, List<Tile> buttons, List<Tile> boulders) {
    this.buttons = buttons;
    this.boulders = boulders;
    for (Tile tile : chart.known()) {
      if ((tile.open() || tile.prop() == Role.BOULDER)
          && tile.ground() != Role.TRAP
          && Stream.concat(buttons.stream(), boulders.stream())
              .anyMatch(piece -> piece.distance(tile) <= MARGIN)) {
        ground.add(tile);
      }
    }
  }

  /** Empty if there is no way, or none was found within the bound. */
  Deque<Push> solve(Routes routes) {
    Set<Tile> reach = new HashSet<>();
    routes.nearest(
        tile -> {
          if (ground.contains(tile)) {
            reach.add(tile);
          }
          return false;
        });
    Position start = new Position(Set.copyOf(boulders), reach);
    Set<Position> seen = new HashSet<>(Set.of(start));
    Deque<Node> open = new ArrayDeque<>(List.of(new Node(start, null, null)));
    while (!open.isEmpty() && seen.size() < MOST_POSITIONS) {
      Node node = open.removeFirst();
      if (node.position().boulders().containsAll(buttons)) {
        return pushesTo(node);
      }
      for (Push push : pushes(node.position())) {
        Position next = after(node.position(), push);
        if (seen.add(next)) {
          open.addLast(new Node(next, node, push));
        }
      }
    }
    return new ArrayDeque<>();
  }

  private List<Push> pushes(Position position) {
    List<Push> pushes = new ArrayList<>();
    for (Tile boulder :
        position.boulders().stream()
            .sorted(Comparator.comparingInt(Tile::y).thenComparingInt(Tile::x))
            .toList()) {
      for (Direction way : Direction.STRAIGHT) {
        Push push = new Push(boulder, way);
        Tile to = boulder.next(way);
        if (position.reach().contains(push.from())
            && !position.boulders().contains(to)
            && bears(to)
            && !cornered(to)) {
          pushes.add(push);
        }
      }
    }
    return pushes;
  }

  private boolean bears(Tile tile) {
    return ground.contains(tile) && tile.ground().bearsProps();
  }

  private boolean cornered(Tile tile) {
    return tile.ground() != Role.BUTTON
        && !(ground.contains(tile.next(Direction.NORTH))
            && ground.contains(tile.next(Direction.SOUTH)))
        && !(ground.contains(tile.next(Direction.EAST))
            && ground.contains(tile.next(Direction.WEST)));
  }

  private Position after(Position position, Push push) {
    Set<Tile> moved = new HashSet<>(position.boulders());
    moved.remove(push.boulder());
    moved.add(push.boulder().next(push.way()));
    Set<Tile> reach = new HashSet<>(Set.of(push.boulder()));
    Deque<Tile> edge = new ArrayDeque<>(reach);
    while (!edge.isEmpty()) {
      for (Tile next : edge.removeFirst().neighbours()) {
        if (ground.contains(next) && !moved.contains(next) && reach.add(next)) {
          edge.addLast(next);
        }
      }
    }
    return new Position(moved, reach);
  }

  private static Deque<Push> pushesTo(Node last) {
    Deque<Push> pushes = new ArrayDeque<>();
    for (Node node = last; node != null && node.push() != null; node = node.before()) {
      pushes.addFirst(node.push());
    }
    return pushes;
  }
}

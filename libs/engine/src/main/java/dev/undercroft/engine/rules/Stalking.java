package dev.undercroft.engine.rules;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.sight.BitGrid;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way of a monster that stalks. It is simple enough for a player to work out exactly. */
final class Stalking {
  private Stalking() {}

  /**
   * The first free step of north, south, east and west that begins a shortest way to the player.
   * Ways go around walls and through monsters, so a stalker waits behind another.
   */
  static @Nullable Direction way(World world, Monster monster) {
    Ground ground = world.floor.ground;
    BitGrid reached = new BitGrid(ground.width, ground.height);
    reached.set(world.player.x, world.player.y, true);
    List<Position> ring = List.of(new Position(world.player.x, world.player.y));
    while (!ring.isEmpty() && !touches(reached, monster)) {
      ring = nextRing(ground, ring, reached);
    }
    for (Direction way : Direction.STRAIGHT) {
      int x = monster.x + way.dx();
      int y = monster.y + way.dy();
      if (reached.get(x, y) && world.free(x, y)) {
        return way;
      }
    }
    return null;
  }

  private static boolean touches(BitGrid reached, Monster monster) {
    return Direction.STRAIGHT.stream()
        .anyMatch(way -> reached.get(monster.x + way.dx(), monster.y + way.dy()));
  }

  private static List<Position> nextRing(Ground ground, List<Position> ring, BitGrid reached) {
    List<Position> next = new ArrayList<>();
    for (Position from : ring) {
      for (Direction way : Direction.STRAIGHT) {
        Position to = from.step(way);
        if (!ground.blocked.get(to.x(), to.y()) && !reached.get(to.x(), to.y())) {
          reached.set(to.x(), to.y(), true);
          next.add(to);
        }
      }
    }
    return next;
  }
}

package dev.undercroft.engine.rules;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Notice;
import dev.undercroft.engine.Patrol;
import dev.undercroft.engine.Position;
import java.util.ArrayList;
import java.util.List;

/** A trial's guards walk their rounds. One that sees or touches the player ends the game. */
final class Patrols {
  private Patrols() {}

  /** They step together, so one may follow in another's steps. */
  static void walk(World world) {
    List<Patrol> patrols = world.patrols();
    if (patrols.isEmpty()) {
      return;
    }
    List<Monster> guards = patrols.stream().map(it -> guard(world, it, world.turn - 1)).toList();
    guards.forEach(world.floor::vacate);
    for (int i = 0; i < guards.size(); i++) {
      Monster guard = guards.get(i);
      Position to = patrols.get(i).at(world.turn);
      if (world.sees(guard) && world.vision.sees(to.x(), to.y())) {
        world.events.add(new Event.Moved(world.idOf(guard), guard.x, guard.y, to.x(), to.y()));
      }
      world.floor.place(guard, to.x(), to.y());
    }
    Position player = new Position(world.player.x, world.player.y);
    for (int i = 0; i < guards.size() && !world.over(); i++) {
      if (watched(world, patrols.get(i), guards.get(i), world.turn).contains(player)) {
        catchPlayer(world, guards.get(i));
      }
    }
  }

  /** The rounds, a step behind if the player's last action ended the game before they walked. */
  static List<Patrol> asWalked(World world) {
    List<Patrol> patrols = world.patrols();
    if (!world.over()
        || patrols.stream()
            .map(patrol -> patrol.at(world.turn))
            .allMatch(at -> world.floor.occupied(at.x(), at.y()))) {
      return patrols;
    }
    return patrols.stream()
        .map(patrol -> new Patrol(patrol.corners(), patrol.start() + patrol.period() - 1))
        .toList();
  }

  /** Whether the player would be caught on the tile after the next action. */
  static boolean watchedNext(World world, Position tile) {
    for (Patrol patrol : world.patrols()) {
      if (watched(world, patrol, guard(world, patrol, world.turn), world.turn + 1).contains(tile)) {
        return true;
      }
    }
    return false;
  }

  static void catchPlayer(World world, Monster guard) {
    world.note(Notice.CAUGHT, guard.kind.name());
    world.causeOfDeath = guard.kind.name();
    world.end(Ending.DEATH);
  }

  /** The guard's own tile, and those straight ahead within its sight, up to a wall. */
  private static List<Position> watched(World world, Patrol patrol, Monster guard, int turn) {
    Direction way = patrol.facing(turn);
    List<Position> tiles = new ArrayList<>();
    for (Position tile = patrol.at(turn);
        tiles.size() <= guard.kind.sight() && !world.floor.ground.opaque.get(tile.x(), tile.y());
        tile = tile.step(way)) {
      tiles.add(tile);
    }
    return tiles;
  }

  private static Monster guard(World world, Patrol patrol, int turn) {
    Position at = patrol.at(turn);
    Monster guard = world.floor.monsterAt(at.x(), at.y());
    if (guard == null) {
      throw new IllegalStateException("no guard stands on its patrol at " + at);
    }
    return guard;
  }
}

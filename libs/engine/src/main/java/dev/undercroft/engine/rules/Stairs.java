package dev.undercroft.engine.rules;

import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Notice;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.RuleSwitch;
import dev.undercroft.engine.kinds.Trait;
import java.util.List;

/** Leaving a floor: by stairs, or by the portal that wins. */
final class Stairs {
  private Stairs() {}

  static void take(World world) {
    switch (world.floor.ground.role(world.player.x, world.player.y)) {
      case STAIRS_DOWN -> travel(world, world.depth + 1);
      case STAIRS_UP -> travel(world, world.depth - 1);
      case PORTAL -> enterPortal(world);
      default -> world.note(Notice.NO_STAIRS);
    }
  }

  static void win(World world) {
    world.note(Notice.VICTORY);
    world.end(Ending.VICTORY);
  }

  private static void enterPortal(World world) {
    if (world.floor.monsters.stream().anyMatch(monster -> monster.kind.has(Trait.SEALS_PORTAL))) {
      world.note(Notice.PORTAL_SEALED);
    } else {
      win(world);
    }
  }

  private static void travel(World world, int to) {
    if (to < 1 || to > world.floorCount()) {
      world.note(Notice.STAIRS_LEAD_NOWHERE);
      return;
    }
    boolean down = to > world.depth;
    if (down) {
      leaveDownwards(world);
    }
    // A blow that was wound up before the player left would land, unannounced, on a return.
    if (world.rules.on(RuleSwitch.STAIRS_CLEAR_BLOWS)) {
      world.floor.monsters.forEach(monster -> monster.blow = null);
    }
    int from = world.depth;
    world.enter(to);
    world.events.add(new Event.FloorChanged(from, to, world.floor.heading.name()));
    arrive(
        world,
        down ? world.floor.heading.start() : world.floor.ground.find(Role.STAIRS_DOWN).get(0));
    if (to > world.deepest) {
      world.deepest = to;
      world.did(Deed.REACH_FLOOR);
    }
  }

  private static void leaveDownwards(World world) {
    Floor floor = world.floor;
    if (!floor.leftDownwards
        && !floor.trapSprung
        && floor.ground.find(Role.TRAP).stream()
            .anyMatch(trap -> floor.memory.known(trap.x(), trap.y()))) {
      world.did(Deed.AVOID_TRAPS);
    }
    floor.leftDownwards = true;
  }

  /** A monster on the stairs is shoved to the nearest free tile. */
  private static void arrive(World world, Position stairs) {
    world.placePlayer(stairs.x(), stairs.y());
    Monster inTheWay = world.floor.monsterAt(stairs.x(), stairs.y());
    if (inTheWay != null) {
      List<Position> free = Paths.freeTilesByDistance(world, stairs);
      if (free.isEmpty()) {
        world.floor.vacate(inTheWay);
        world.floor.monsters.remove(inTheWay);
      } else {
        world.floor.move(inTheWay, free.get(0).x(), free.get(0).y());
      }
    }
  }
}

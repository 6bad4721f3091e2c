package dev.undercroft.engine.rules;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Notice;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.Deed;
import java.util.ArrayList;
import java.util.List;

/** The great blows that are shown a turn before they land. */
final class Slams {
  private Slams() {}

  static boolean windUp(World world, Monster monster, Behaviour.WindsUp windsUp) {
    if (world.turn < monster.windsUpAt
        || monster.distance(monster.quarryX, monster.quarryY) > windsUp.reach()
        || (windsUp.shape() == Behaviour.Shape.LINE && !Paths.inLine(world, monster))) {
      return false;
    }
    List<Position> tiles = shape(monster, windsUp);
    tiles.removeIf(
        tile ->
            monster.distance(tile.x(), tile.y()) == 0
                || !world.floor.ground.role(tile.x(), tile.y()).walkable());
    monster.blow = new Monster.WoundUpBlow(List.copyOf(tiles), windsUp.damage());
    monster.windsUpAt = world.turn + windsUp.every();
    world.events.add(new Event.WoundUp(world.idOf(monster), world.nameOf(monster)));
    return true;
  }

  /** Armour does not soften it. */
  static void land(World world, Monster monster, Monster.WoundUpBlow blow) {
    monster.blow = null;
    world.events.add(
        new Event.Slammed(
            blow.tiles().stream().filter(tile -> world.vision.sees(tile.x(), tile.y())).toList()));
    if (!blow.tiles().contains(new Position(world.player.x, world.player.y))) {
      world.note(Notice.DODGED);
      if (!monster.dodged) {
        monster.dodged = true;
        world.did(Deed.DODGE);
      }
    }
    for (Position tile : blow.tiles()) {
      Creature victim = world.creatureAt(tile.x(), tile.y());
      if (victim != null && !world.over()) {
        Combat.wound(world, monster, victim, blow.damage(), Event.Blow.MELEE);
      }
    }
  }

  private static List<Position> shape(Monster monster, Behaviour.WindsUp windsUp) {
    List<Position> tiles = new ArrayList<>();
    int reach = windsUp.reach();
    switch (windsUp.shape()) {
      case RING -> {
        for (int dy = -reach; dy <= reach; dy++) {
          for (int dx = -reach; dx <= reach; dx++) {
            tiles.add(new Position(monster.x + dx, monster.y + dy));
          }
        }
      }
      case LINE -> {
        int dx = Integer.signum(monster.quarryX - monster.x);
        int dy = Integer.signum(monster.quarryY - monster.y);
        for (int step = 1; step <= reach; step++) {
          tiles.add(new Position(monster.x + dx * step, monster.y + dy * step));
        }
      }
      case CROSS -> {
        Position middle = new Position(monster.quarryX, monster.quarryY);
        tiles.add(middle);
        Direction.STRAIGHT.forEach(way -> tiles.add(middle.step(way)));
      }
    }
    return tiles;
  }
}

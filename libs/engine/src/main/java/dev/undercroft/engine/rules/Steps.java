package dev.undercroft.engine.rules;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Notice;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Terrain;
import org.jspecify.annotations.Nullable;

/** What a step or a blow in some direction does, by what is there. */
final class Steps {
  private static final int STUMBLE_PERCENT = 50;

  private Steps() {}

  static void move(World world, Direction meant) {
    Direction way = aim(world, meant);
    if (way == null) {
      return;
    }
    int x = world.player.x + way.dx();
    int y = world.player.y + way.dy();
    Monster monster = world.floor.monsterAt(x, y);
    Terrain prop = world.floor.ground.prop(x, y);
    if (monster != null) {
      Combat.playerStrikes(world, monster);
    } else if (prop != null) {
      meetProp(world, prop, way, x, y);
    } else {
      meetTerrain(world, x, y);
    }
  }

  static void attack(World world, Direction meant) {
    Direction way = aim(world, meant);
    if (way == null) {
      return;
    }
    int x = world.player.x + way.dx();
    int y = world.player.y + way.dy();
    Monster monster = world.floor.monsterAt(x, y);
    Terrain prop = world.floor.ground.prop(x, y);
    if (monster != null) {
      Combat.playerStrikes(world, monster);
    } else if (prop == null || prop.role() == Role.GEM) {
      world.note(Notice.NOTHING_TO_ATTACK);
    } else if (world.options.winOnButtons()) {
      world.note(Notice.UNBREAKABLE, prop.name());
    } else {
      removeProp(world, x, y);
      world.note(Notice.SMASHED, prop.name());
      world.noise = Senses.FIGHTING;
    }
  }

  /** The direction that the player really takes; null if the level forbids it. */
  static @Nullable Direction aim(World world, Direction meant) {
    boolean fourWay = world.options.fourWay();
    if (fourWay && meant.diagonal()) {
      world.note(Notice.FOUR_WAY);
      return null;
    }
    if (world.player.has(Status.CONFUSED) && world.dice.chance(STUMBLE_PERCENT)) {
      Direction way = world.dice.pick(Direction.allowed(fourWay));
      if (way != meant) {
        world.note(Notice.STUMBLED, way.word());
      }
      return way;
    }
    return meant;
  }

  /** Whether a prop may be pushed that way at all. */
  static boolean yields(Role prop, int dx, int dy) {
    return prop == Role.BOULDER ? Math.abs(dx) + Math.abs(dy) == 1 : Math.abs(dx) == 1 && dy == 0;
  }

  private static void meetProp(World world, Terrain prop, Direction way, int x, int y) {
    if (prop.role() == Role.GEM) {
      removeProp(world, x, y);
      world.player.gems++;
      world.note(Notice.PICKED_UP, prop.name());
      world.did(Deed.COLLECT_GEM);
      walk(world, x, y);
      return;
    }
    int toX = x + way.dx();
    int toY = y + way.dy();
    if (!yields(prop.role(), way.dx(), way.dy()) || !Gravity.bears(world, toX, toY)) {
      world.note(Notice.WONT_BUDGE, prop.name());
      return;
    }
    removeProp(world, x, y);
    world.setProp(toX, toY, prop);
    if (prop.role() == Role.ROCK) {
      world.floor.loose.add(new Floor.Loose(toX, toY, false));
    }
    world.pushed = true;
    world.note(Notice.PUSHED, prop.name());
    world.events.add(new Event.PropMoved(prop, x, y, toX, toY));
    walk(world, x, y);
  }

  private static void removeProp(World world, int x, int y) {
    world.setProp(x, y, null);
    world.floor.loose.removeIf(loose -> loose.x() == x && loose.y() == y);
  }

  private static void meetTerrain(World world, int x, int y) {
    Ground ground = world.floor.ground;
    Terrain terrain = ground.inside(x, y) ? ground.terrain(x, y) : world.ruleset.terrain(Role.WALL);
    switch (terrain.role()) {
      case DOOR -> {
        world.setTerrain(x, y, Role.OPEN_DOOR);
        world.note(Notice.DOOR_OPENED);
      }
      case LOCKED_DOOR -> unlock(world, x, y);
      case DIRT -> {
        world.setTerrain(x, y, Role.FLOOR);
        world.note(Notice.DUG, terrain.name());
        walk(world, x, y);
      }
      case LAMP, LIT_LAMP -> tendLamp(world, terrain, new Position(x, y));
      case TRAP -> {
        walk(world, x, y);
        world.setTerrain(x, y, Role.FLOOR);
        world.floor.trapSprung = true;
        world.note(Notice.TRAP_SPRUNG, terrain.name());
        world.look();
        Effects.apply(world, terrain.effects(), world.player, terrain.name());
      }
      default -> {
        if (terrain.role().walkable()) {
          walk(world, x, y);
        } else {
          world.note(Notice.BLOCKED, terrain.name());
        }
      }
    }
  }

  private static void unlock(World world, int x, int y) {
    Item key = world.player.carried(Category.KEY);
    if (key == null) {
      world.note(Notice.LOCKED);
      return;
    }
    world.player.pack.remove(key);
    world.setTerrain(x, y, Role.OPEN_DOOR);
    world.note(Notice.DOOR_UNLOCKED);
    world.did(Deed.UNLOCK_DOOR);
  }

  private static void tendLamp(World world, Terrain lamp, Position at) {
    Floor floor = world.floor;
    if (floor.litLamps.remove(at)) {
      world.setTerrain(at.x(), at.y(), Role.LAMP);
      world.note(Notice.LAMP_PUT_OUT, lamp.name());
      return;
    }
    floor.litLamps.add(at);
    world.setTerrain(at.x(), at.y(), Role.LIT_LAMP);
    world.note(Notice.LAMP_LIT, lamp.name());
    if (!floor.lampsEverLit.contains(at)) {
      floor.lampsEverLit.add(at);
      world.did(Deed.LIGHT_LAMP);
    }
  }

  private static void walk(World world, int x, int y) {
    world.events.add(new Event.Moved(Event.PLAYER, world.player.x, world.player.y, x, y));
    world.placePlayer(x, y);
    world.noise = Senses.WALKING;
  }
}

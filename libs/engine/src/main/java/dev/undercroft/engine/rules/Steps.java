package dev.undercroft.engine.rules;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Notice;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Step;
import dev.undercroft.engine.kinds.Terrain;
import org.jspecify.annotations.Nullable;

/** What a step or a blow in some direction does, by what is there. */
final class Steps {

  private Steps() {}

  static void move(World world, Direction meant) {
    Direction way = aim(world, meant);
    if (way == null) {
      return;
    }
    int x = world.player.x + way.dx();
    int y = world.player.y + way.dy();
    Monster monster = world.floor.monsterAt(x, y);
    if (monster != null) {
      Combat.playerStrikes(world, monster);
      return;
    }
    Terrain top = top(world, x, y);
    switch (top.role().step()) {
      case WALK -> walk(world, x, y);
      case SPRING -> spring(world, top, x, y);
      case DIG -> dig(world, top, x, y);
      case COLLECT -> collect(world, top, x, y);
      case PUSH -> push(world, top, way, x, y);
      case OPEN -> open(world, x, y);
      case UNLOCK -> unlock(world, x, y);
      case TOGGLE_LAMP -> toggleLamp(world, top, new Position(x, y));
      case PULL -> Levers.pull(world, top, new Position(x, y));
      case BLOCKED -> world.note(Notice.BLOCKED, top.name());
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
    } else if (prop == null || prop.role().step() != Step.PUSH) {
      world.note(Notice.NOTHING_TO_ATTACK);
    } else if (!world.rules.smashes(prop.role(), world.options)) {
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
    if (world.player.has(Status.CONFUSED) && world.chance(RuleNumber.PLAYER_STUMBLE_PERCENT)) {
      Direction way = world.dice.pick(Direction.allowed(fourWay));
      if (way != meant) {
        world.note(Notice.STUMBLED, way.word());
      }
      return way;
    }
    return meant;
  }

  /** The tile's prop, or else its terrain. */
  private static Terrain top(World world, int x, int y) {
    Ground ground = world.floor.ground;
    if (!ground.inside(x, y)) {
      return world.ruleset.terrain(Role.WALL);
    }
    Terrain prop = ground.prop(x, y);
    return prop == null ? ground.terrain(x, y) : prop;
  }

  private static void collect(World world, Terrain gem, int x, int y) {
    removeProp(world, x, y);
    world.player.gems++;
    world.note(Notice.PICKED_UP, gem.name());
    world.did(Deed.COLLECT_GEM);
    walk(world, x, y);
  }

  private static void push(World world, Terrain prop, Direction way, int x, int y) {
    int toX = x + way.dx();
    int toY = y + way.dy();
    if (!prop.role().slides(way.dx(), way.dy()) || !Gravity.bears(world, toX, toY)) {
      world.note(Notice.WONT_BUDGE, prop.name());
      return;
    }
    removeProp(world, x, y);
    world.setProp(toX, toY, prop);
    if (prop.role().falls()) {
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

  private static void spring(World world, Terrain trap, int x, int y) {
    walk(world, x, y);
    world.setTerrain(x, y, Role.FLOOR);
    world.floor.trapSprung = true;
    world.note(Notice.TRAP_SPRUNG, trap.name());
    world.look();
    Effects.apply(world, trap.effects(), world.player, trap.name());
  }

  private static void dig(World world, Terrain dirt, int x, int y) {
    world.setTerrain(x, y, Role.FLOOR);
    world.note(Notice.DUG, dirt.name());
    walk(world, x, y);
  }

  private static void open(World world, int x, int y) {
    world.setTerrain(x, y, Role.OPEN_DOOR);
    world.note(Notice.DOOR_OPENED);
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

  private static void toggleLamp(World world, Terrain lamp, Position at) {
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

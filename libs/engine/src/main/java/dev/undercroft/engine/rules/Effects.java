package dev.undercroft.engine.rules;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Notice;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Status;
import java.util.List;

/** Carries out what items, traps and blows do. */
final class Effects {
  private Effects() {}

  /** The cause is the name that a death is put down to. */
  static void apply(World world, List<Effect> effects, Creature target, String cause) {
    for (int i = 0; i < effects.size() && target.alive() && !world.over(); i++) {
      applyOne(world, effects.get(i), target, cause);
    }
  }

  static void cure(World world, Creature target, Status status) {
    if (target.has(status)) {
      target.setTurns(status, 0);
      announce(world, target, status, false);
    }
  }

  private static void applyOne(World world, Effect effect, Creature target, String cause) {
    if (effect instanceof Effect.Heal heal) {
      heal(world, target, heal.points());
    } else if (effect instanceof Effect.Hurt hurt) {
      Combat.harm(world, target, hurt.points(), cause);
    } else if (effect instanceof Effect.Inflict inflict) {
      inflict(world, target, inflict.status(), inflict.turns());
    } else if (effect instanceof Effect.Cure cure) {
      cure(world, target, cure.status());
    } else if (effect instanceof Effect.Chance chance) {
      if (world.dice.chance(chance.percent())) {
        apply(world, chance.effects(), target, cause);
      }
    } else if (effect instanceof Effect.Noise noise) {
      world.note(Notice.NOISE);
      Senses.rouse(world, target, noise.radius(), target.x, target.y);
    } else if (effect instanceof Effect.Burst burst) {
      for (Monster monster : Sightings.inReadingOrder(world.floor.monsters, world::sees)) {
        if (monster.distance(target.x, target.y) <= burst.radius()) {
          apply(world, burst.effects(), monster, cause);
        }
      }
    } else if (target instanceof Player player) {
      applyToPlayer(world, effect, player);
    }
  }

  private static void applyToPlayer(World world, Effect effect, Player player) {
    if (effect instanceof Effect.Feed feed) {
      feed(world, player, feed.turns());
    } else if (effect instanceof Effect.Refuel refuel) {
      player.oil += refuel.turns();
      world.note(Notice.REFUELLED);
      world.did(Deed.REFUEL);
    } else if (effect instanceof Effect.Raise raise) {
      raise(player, raise);
      world.note(Notice.RAISED, raise.stat().words());
    } else if (effect instanceof Effect.Teleport) {
      teleport(world, player);
    } else if (effect instanceof Effect.MapFloor) {
      mapFloor(world.floor);
      world.note(Notice.MAPPED);
    } else if (effect instanceof Effect.Identify) {
      player.pack.forEach(item -> Pack.identify(world, item.kind(), false));
    }
  }

  private static void heal(World world, Creature target, int points) {
    int gained = Math.min(points, target.maxHp() - target.hp);
    target.hp += gained;
    if (target instanceof Player && gained > 0) {
      world.events.add(new Event.Healed(gained));
    }
  }

  private static void inflict(World world, Creature target, Status status, int turns) {
    if (target instanceof Monster monster && monster.kind.immunities().contains(status)) {
      return;
    }
    if (!target.has(status)) {
      announce(world, target, status, true);
    }
    // One more, because this turn's upkeep takes one off.
    target.setTurns(status, Math.max(target.turnsOf(status), turns + 1));
  }

  private static void announce(World world, Creature target, Status status, boolean gained) {
    if (world.sees(target)) {
      world.events.add(
          new Event.StatusChanged(world.idOf(target), world.nameOf(target), status, gained));
    }
  }

  private static void feed(World world, Player player, int turns) {
    if (player.food >= 0) {
      if (player.food <= PlayerState.HUNGRY_AT) {
        world.did(Deed.EAT);
      }
      player.food = Math.min(player.food + turns, world.ruleset.hero().food());
    }
    world.note(Notice.FED);
  }

  private static void raise(Player player, Effect.Raise raise) {
    switch (raise.stat()) {
      case ATTACK -> player.strength += raise.points();
      case DEFENSE -> player.toughness += raise.points();
      case MAX_HP -> {
        player.maxHp += raise.points();
        player.hp += raise.points();
      }
    }
  }

  private static void teleport(World world, Player player) {
    List<Position> tiles = Paths.freeTilesByDistance(world, new Position(player.x, player.y));
    tiles.removeIf(tile -> world.floor.ground.role(tile.x(), tile.y()) == Role.TRAP);
    if (!tiles.isEmpty()) {
      Position far = world.dice.pick(tiles.subList(tiles.size() / 2, tiles.size()));
      world.placePlayer(far.x(), far.y());
      world.note(Notice.TELEPORTED);
      world.look();
    }
  }

  /** Shows all that is not wall, and the walls beside it. */
  private static void mapFloor(Floor floor) {
    for (int y = 0; y < floor.ground.height; y++) {
      for (int x = 0; x < floor.ground.width; x++) {
        if (floor.ground.role(x, y) != Role.WALL) {
          floor.memory.mapped.set(x, y, true);
          for (Direction way : Direction.ALL) {
            floor.memory.mapped.set(x + way.dx(), y + way.dy(), true);
          }
        }
      }
    }
  }
}

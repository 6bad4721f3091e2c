package dev.undercroft.engine.rules;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Notice;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Status;
import java.util.List;

/**
 * Carries out what items, traps and blows do. Effects on belongings, stats or knowledge do nothing
 * to a monster.
 *
 * @param cause the name that a death is put down to
 */
record Effects(World world, Creature target, String cause) implements Effect.Visitor {

  static void apply(World world, List<Effect> effects, Creature target, String cause) {
    for (int i = 0; i < effects.size() && target.alive() && !world.over(); i++) {
      effects.get(i).accept(new Effects(world, target, cause));
    }
  }

  static void cure(World world, Creature target, Status status) {
    if (target.has(status)) {
      target.setTurns(status, 0);
      announce(world, target, status, false);
    }
  }

  @Override
  public void heal(Effect.Heal effect) {
    int gained = Math.min(effect.points(), target.maxHp() - target.hp);
    target.hp += gained;
    if (target instanceof Player && gained > 0) {
      world.events.add(new Event.Healed(gained));
    }
  }

  @Override
  public void hurt(Effect.Hurt effect) {
    Combat.harm(world, target, effect.points(), cause);
  }

  @Override
  public void inflict(Effect.Inflict effect) {
    Status status = effect.status();
    if (target instanceof Monster monster && monster.kind.immunities().contains(status)) {
      return;
    }
    if (!target.has(status)) {
      announce(world, target, status, true);
    }
    // One more, because this turn's upkeep takes one off.
    target.setTurns(status, Math.max(target.turnsOf(status), effect.turns() + 1));
  }

  @Override
  public void cure(Effect.Cure effect) {
    cure(world, target, effect.status());
  }

  @Override
  public void chance(Effect.Chance effect) {
    if (world.dice.chance(effect.percent())) {
      apply(world, effect.effects(), target, cause);
    }
  }

  @Override
  public void noise(Effect.Noise effect) {
    world.note(Notice.NOISE);
    Senses.rouse(world, target, effect.radius(), target.x, target.y);
  }

  @Override
  public void burst(Effect.Burst effect) {
    for (Monster monster : Sightings.inReadingOrder(world.floor.monsters, world::sees)) {
      if (monster.distance(target.x, target.y) <= effect.radius()) {
        apply(world, effect.effects(), monster, cause);
      }
    }
  }

  @Override
  public void feed(Effect.Feed effect) {
    if (target instanceof Player player) {
      eat(world, player, effect.turns());
    }
  }

  @Override
  public void refuel(Effect.Refuel effect) {
    if (target instanceof Player player) {
      player.oil += effect.turns();
      world.note(Notice.REFUELLED);
      world.did(Deed.REFUEL);
    }
  }

  @Override
  public void raise(Effect.Raise effect) {
    if (target instanceof Player player) {
      raiseStat(player, effect);
      world.note(Notice.RAISED, effect.stat().words());
    }
  }

  @Override
  public void teleport(Effect.Teleport effect) {
    if (target instanceof Player player) {
      moveFar(world, player);
    }
  }

  @Override
  public void mapFloor(Effect.MapFloor effect) {
    if (target instanceof Player) {
      revealTerrain(world.floor);
      world.note(Notice.MAPPED);
    }
  }

  @Override
  public void identify(Effect.Identify effect) {
    if (target instanceof Player player) {
      player.pack.forEach(item -> Pack.identify(world, item.kind(), false));
    }
  }

  private static void announce(World world, Creature target, Status status, boolean gained) {
    if (world.sees(target)) {
      world.events.add(
          new Event.StatusChanged(world.idOf(target), world.nameOf(target), status, gained));
    }
  }

  private static void eat(World world, Player player, int turns) {
    if (player.food >= 0) {
      if (world.rules.hungry(player.food)) {
        world.did(Deed.EAT);
      }
      player.food = Math.min(player.food + turns, world.ruleset.hero().food());
    }
    world.note(Notice.FED);
  }

  private static void raiseStat(Player player, Effect.Raise raise) {
    switch (raise.stat()) {
      case ATTACK -> player.strength += raise.points();
      case DEFENSE -> player.toughness += raise.points();
      case MAX_HP -> {
        player.maxHp += raise.points();
        player.hp += raise.points();
      }
    }
  }

  private static void moveFar(World world, Player player) {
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
  private static void revealTerrain(Floor floor) {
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

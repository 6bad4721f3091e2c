package dev.undercroft.engine.rules;

import dev.undercroft.engine.Notice;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.RuleSwitch;
import dev.undercroft.engine.kinds.Status;
import java.util.List;

/** What the passing of a turn does to every creature. */
final class Upkeep {

  private Upkeep() {}

  static void statusesTick(World world) {
    tick(world, world.player);
    List<Monster> monsters = world.floor.monsters;
    for (int i = 0; i < monsters.size() && !world.over(); i++) {
      Monster monster = monsters.get(i);
      if (monster.regenerates && monster.alive() && !monster.has(Status.BURNING)) {
        monster.hp =
            Math.min(
                monster.hp + world.rules.number(RuleNumber.MONSTER_REGENERATION), monster.maxHp());
      }
      tick(world, monster);
    }
  }

  static void oilBurns(World world) {
    Player player = world.player;
    if (player.lampLit && --player.oil == 0) {
      player.lampLit = false;
      world.vision.stale = true;
      world.note(Notice.LAMP_DIED);
    }
  }

  static void hungerGrows(World world) {
    Player player = world.player;
    if (player.food > 0 && --player.food == world.rules.number(RuleNumber.HUNGRY_AT)) {
      world.note(Notice.HUNGRY);
    }
    if (player.food == 0 && world.turn % world.rules.number(RuleNumber.STARVE_EVERY) == 0) {
      Combat.harm(world, player, world.rules.number(RuleNumber.STARVE_DAMAGE), "hunger");
    }
  }

  static void woundsHeal(World world) {
    Player player = world.player;
    int every = world.ruleset.hero().regenerateEvery();
    if (player.hp < player.maxHp
        && player.food != 0
        && every > 0
        && world.turn % every == 0
        && !(player.has(Status.POISONED) && world.rules.on(RuleSwitch.POISON_STOPS_HEALING))) {
      player.hp++;
    }
  }

  private static void tick(World world, Creature creature) {
    for (int i = 0; creature.statuses.any() && creature.alive() && i < Status.ALL.size(); i++) {
      Status status = Status.ALL.get(i);
      int turns = creature.turnsOf(status);
      if (turns == 1) {
        Effects.cure(world, creature, status);
      } else if (turns > 1) {
        creature.setTurns(status, turns - 1);
        Combat.harm(world, creature, world.rules.damageFrom(status), status.cause());
      }
    }
  }
}

package dev.undercroft.engine.rules;

import dev.undercroft.engine.Notice;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.kinds.Status;
import java.util.List;

/** What the passing of a turn does to every creature. */
final class Upkeep {
  private static final int STARVE_EVERY = 5;

  private Upkeep() {}

  static void statusesTick(World world) {
    tick(world, world.player);
    List<Monster> monsters = world.floor.monsters;
    for (int i = 0; i < monsters.size() && !world.over(); i++) {
      Monster monster = monsters.get(i);
      if (monster.regenerates && monster.alive() && !monster.has(Status.BURNING)) {
        monster.hp = Math.min(monster.hp + 1, monster.maxHp());
      }
      tick(world, monster);
    }
  }

  static void needsGrow(World world) {
    Player player = world.player;
    if (player.lampLit && --player.oil == 0) {
      player.lampLit = false;
      world.vision.stale = true;
      world.note(Notice.LAMP_DIED);
    }
    if (player.food > 0 && --player.food == PlayerState.HUNGRY_AT) {
      world.note(Notice.HUNGRY);
    }
    int every = world.ruleset.hero().regenerateEvery();
    if (player.food == 0) {
      if (world.turn % STARVE_EVERY == 0) {
        Combat.harm(world, player, 1, "hunger");
      }
    } else if (player.hp < player.maxHp
        && every > 0
        && world.turn % every == 0
        && !player.has(Status.POISONED)) {
      player.hp++;
    }
  }

  private static void tick(World world, Creature creature) {
    for (int i = 0; creature.statuses != 0 && creature.alive() && i < Status.ALL.size(); i++) {
      Status status = Status.ALL.get(i);
      int turns = creature.turnsOf(status);
      if (turns == 1) {
        Effects.cure(world, creature, status);
      } else if (turns > 1) {
        creature.setTurns(status, turns - 1);
        if (status == Status.POISONED) {
          Combat.harm(world, creature, 1, "poison");
        } else if (status == Status.BURNING) {
          Combat.harm(world, creature, 2, "fire");
        }
      }
    }
  }
}

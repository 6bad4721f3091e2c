package dev.undercroft.engine.rules;

import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Notice;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Trait;
import java.util.List;

/** How each monster spends its turn. */
final class Minds {
  /** The energy that an action costs. */
  private static final int ONE_ACTION = MonsterKind.NORMAL_SPEED;

  private Minds() {}

  static void monstersAct(World world) {
    Patrols.walk(world);
    List<Monster> monsters = world.floor.monsters;
    // Those who are summoned during this turn first act in the next.
    int present = monsters.size();
    for (int i = 0; i < present && !world.over(); i++) {
      Monster monster = monsters.get(i);
      if (!monster.alive() || monster.patrols) {
        continue;
      }
      if (monster.has(Status.ASLEEP)) {
        monster.blow = null;
      } else if (monster.blow != null) {
        Slams.land(world, monster, monster.blow);
      } else if (monster.awareness == Awareness.ASLEEP || monster.awareness == Awareness.UNAWARE) {
        idle(world, monster, i);
      } else {
        spendEnergy(world, monster);
      }
    }
  }

  private static void idle(World world, Monster monster, int place) {
    Player player = world.player;
    if (Senses.notices(world, monster)) {
      Senses.alert(world, monster, player.x, player.y);
      boolean howls = monster.kind.has(Trait.HOWLS);
      if (world.sees(monster)) {
        world.note(howls ? Notice.HOWLED : Notice.NOTICED, monster.kind.name());
      }
      if (howls) {
        Senses.rouse(
            world, monster, world.rules.number(RuleNumber.HOWL_RADIUS), player.x, player.y);
      }
      return;
    }
    if (monster.distance(player.x, player.y) == 1) {
      monster.stoodBeside = true;
    } else if (monster.stoodBeside
        && !monster.creptPast
        && !monster.summoned
        && world.sees(monster)) {
      monster.creptPast = true;
      world.did(Deed.CREEP_PAST);
    }
    if (monster.wanders
        && monster.awareness == Awareness.UNAWARE
        && (world.turn + place) % world.rules.number(RuleNumber.WANDER_EVERY) == 0) {
      Paths.stagger(world, monster);
    }
  }

  private static void spendEnergy(World world, Monster monster) {
    monster.energy += monster.kind.speed() * pace(monster) / pace(world.player);
    while (monster.energy >= ONE_ACTION
        && monster.blow == null
        && monster.alive()
        && !monster.unaware()
        && !world.over()) {
      monster.energy -= ONE_ACTION;
      hunt(world, monster);
    }
    monster.energy %= ONE_ACTION;
  }

  private static int pace(Creature creature) {
    return Status.pace(creature.has(Status.HASTED), creature.has(Status.SLOWED));
  }

  private static void hunt(World world, Monster monster) {
    world.look();
    boolean sees = monster.stalks || Senses.sees(world, monster);
    if (sees || Senses.hears(world, monster)) {
      Senses.alert(world, monster, world.player.x, world.player.y);
    } else if (--monster.patience <= 0 || monster.distance(monster.quarryX, monster.quarryY) == 0) {
      monster.awareness = Awareness.UNAWARE;
      monster.detouring = false;
      monster.stoodBeside = false;
      return;
    }
    if (monster.has(Status.CONFUSED) && world.chance(RuleNumber.MONSTER_STUMBLE_PERCENT)) {
      Paths.stagger(world, monster);
    } else if (!Behaviours.act(world, monster, sees)) {
      if (sees && Paths.canStrike(world, monster)) {
        monster.detouring = false;
        Combat.monsterHits(world, monster, Event.Blow.MELEE);
      } else {
        Paths.chase(world, monster, sees);
      }
    }
  }
}

package dev.undercroft.engine.rules;

import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Notice;
import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Status;
import java.util.List;

/** The special ways in which a hunting monster may spend an action. */
final class Behaviours {
  private static final int FALTERS_PERCENT = 25;

  private Behaviours() {}

  /** Whether one of them took the action. */
  static boolean act(World world, Monster monster, boolean sees) {
    if (monster.has(Status.AFRAID) || monster.loot != null) {
      return flee(world, monster);
    }
    monster.awareness = Awareness.HUNTING;
    List<Behaviour> behaviours = monster.kind.behaviours();
    for (int i = 0; i < behaviours.size(); i++) {
      if (attempt(world, monster, behaviours.get(i), sees)) {
        return true;
      }
    }
    return false;
  }

  private static boolean attempt(World world, Monster monster, Behaviour behaviour, boolean sees) {
    if (behaviour instanceof Behaviour.Flees flees) {
      return monster.hp * 100 <= monster.maxHp() * flees.belowPercent() && flee(world, monster);
    } else if (behaviour instanceof Behaviour.Flits flits) {
      return world.dice.chance(flits.percent()) && Paths.stagger(world, monster);
    } else if (!sees) {
      return false;
    } else if (behaviour instanceof Behaviour.KeepsAway shy) {
      return world.turn % 2 == 0
          && monster.distance(monster.quarryX, monster.quarryY) < shy.distance()
          && Paths.retreat(world, monster);
    } else if (behaviour instanceof Behaviour.Shoots shoots) {
      return shoot(world, monster, shoots);
    } else if (behaviour instanceof Behaviour.Summons summons) {
      return summon(world, monster, summons);
    } else if (behaviour instanceof Behaviour.WindsUp windsUp) {
      return Slams.windUp(world, monster, windsUp);
    }
    return steal(world, monster);
  }

  /** A runner falters now and then, so it can be caught. Cornered, it fights. */
  private static boolean flee(World world, Monster monster) {
    monster.awareness = Awareness.FLEEING;
    return world.dice.chance(FALTERS_PERCENT)
        || Paths.retreat(world, monster)
        || !Paths.canStrike(world, monster);
  }

  private static boolean shoot(World world, Monster monster, Behaviour.Shoots shoots) {
    int distance = monster.distance(monster.quarryX, monster.quarryY);
    if (world.turn < monster.shootsAt
        || distance < 2
        || distance > shoots.range()
        || !Paths.inLine(world, monster)) {
      return false;
    }
    int dx = Integer.signum(monster.quarryX - monster.x);
    int dy = Integer.signum(monster.quarryY - monster.y);
    for (int step = 1; step < distance; step++) {
      if (!world.free(monster.x + dx * step, monster.y + dy * step)) {
        return false;
      }
    }
    monster.shootsAt = world.turn + 1 + shoots.reload();
    Combat.fly(world, monster, dx, dy, distance);
    Combat.monsterHits(world, monster, Event.Blow.SHOT);
    return true;
  }

  private static boolean summon(World world, Monster monster, Behaviour.Summons summons) {
    if (world.turn < monster.summonsAt
        || monster.summonings >= summons.most()
        || monster.summoned) {
      return false;
    }
    for (Direction way : Direction.ALL) {
      int x = monster.x + way.dx();
      int y = monster.y + way.dy();
      if (world.free(x, y)) {
        Monster servant = new Monster(world.ruleset.monster(summons.monster()), null, x, y, true);
        Senses.alert(servant, monster.quarryX, monster.quarryY);
        world.floor.add(servant);
        monster.summonings++;
        monster.summonsAt = world.turn + summons.every();
        if (world.sees(monster)) {
          world.note(Notice.SUMMONED, monster.kind.name());
        }
        return true;
      }
    }
    return false;
  }

  private static boolean steal(World world, Monster monster) {
    if (!Paths.canStrike(world, monster)) {
      return false;
    }
    List<Item> takings =
        world.player.pack.stream().filter(item -> item.category() != Category.KEY).toList();
    if (takings.isEmpty()) {
      return false;
    }
    Item loot = world.dice.pick(takings);
    Pack.lose(world, loot);
    monster.loot = loot;
    monster.awareness = Awareness.FLEEING;
    world.note(Notice.STOLEN, world.disguises.name(loot));
    return true;
  }
}

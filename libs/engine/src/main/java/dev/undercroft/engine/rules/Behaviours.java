package dev.undercroft.engine.rules;

import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Notice;
import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.RuleSwitch;
import dev.undercroft.engine.kinds.Status;
import java.util.List;

/** The special ways in which a hunting monster may spend an action. Each says whether it did. */
record Behaviours(World world, Monster monster, boolean sees)
    implements Behaviour.Visitor<Boolean> {

  /** Whether one of them took the action. */
  static boolean act(World world, Monster monster, boolean sees) {
    if (monster.has(Status.AFRAID) || monster.loot != null) {
      return flee(world, monster);
    }
    monster.awareness = Awareness.HUNTING;
    List<Behaviour> behaviours = monster.kind.behaviours();
    for (int i = 0; i < behaviours.size(); i++) {
      if (behaviours.get(i).accept(new Behaviours(world, monster, sees))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Boolean flees(Behaviour.Flees behaviour) {
    return monster.hp * 100 <= monster.maxHp() * behaviour.belowPercent() && flee(world, monster);
  }

  @Override
  public Boolean flits(Behaviour.Flits behaviour) {
    return world.dice.chance(behaviour.percent()) && Paths.stagger(world, monster);
  }

  @Override
  public Boolean keepsAway(Behaviour.KeepsAway behaviour) {
    return sees
        && world.turn % 2 == 0
        && monster.distance(monster.quarryX, monster.quarryY) < behaviour.distance()
        && Paths.retreat(world, monster);
  }

  @Override
  public Boolean shoots(Behaviour.Shoots behaviour) {
    return sees && shoot(behaviour);
  }

  @Override
  public Boolean summons(Behaviour.Summons behaviour) {
    return sees && summon(behaviour);
  }

  @Override
  public Boolean steals(Behaviour.Steals behaviour) {
    return sees && steal();
  }

  @Override
  public Boolean windsUp(Behaviour.WindsUp behaviour) {
    return sees && Slams.windUp(world, monster, behaviour);
  }

  /** A runner falters now and then, so it can be caught. Cornered, it fights. */
  private static boolean flee(World world, Monster monster) {
    monster.awareness = Awareness.FLEEING;
    return world.chance(RuleNumber.FALTER_PERCENT)
        || Paths.retreat(world, monster)
        || !Paths.canStrike(world, monster);
  }

  private boolean shoot(Behaviour.Shoots shoots) {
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

  private boolean summon(Behaviour.Summons summons) {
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
        Senses.alert(world, servant, monster.quarryX, monster.quarryY);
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

  private boolean steal() {
    if (!Paths.canStrike(world, monster)) {
      return false;
    }
    boolean sparesKeys = world.rules.on(RuleSwitch.THIEVES_SPARE_KEYS);
    List<Item> takings =
        world.player.pack.stream()
            .filter(item -> !sparesKeys || item.category() != Category.KEY)
            .toList();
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

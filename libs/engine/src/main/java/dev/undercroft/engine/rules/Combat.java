package dev.undercroft.engine.rules;

import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Messages;
import dev.undercroft.engine.Notice;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Hero;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.Status;

/** Blows, shots, wounds and deaths. */
final class Combat {

  private Combat() {}

  static void playerStrikes(World world, Monster monster) {
    if (monster.patrols && !world.patrols().isEmpty()) {
      Patrols.catchPlayer(world, monster);
      return;
    }
    Player player = world.player;
    boolean clubbingWithABow = player.bow() != null;
    playerHits(
        world, monster, clubbingWithABow ? player.strength : player.attack(), Event.Blow.MELEE);
    if (!clubbingWithABow) {
      applyWeapon(world, monster);
    }
  }

  static void playerShoots(World world, Direction meant, int distance) {
    Player player = world.player;
    Item bow = player.bow();
    if (bow == null) {
      world.note(Notice.NO_BOW);
      return;
    }
    if (distance > bow.kind().range()) {
      world.note(Notice.OUT_OF_RANGE, Integer.toString(bow.kind().range()));
      return;
    }
    Direction way = Steps.aim(world, meant);
    if (way == null) {
      return;
    }
    Position end = fly(world, player, way.dx(), way.dy(), distance);
    Monster target = world.floor.monsterAt(end.x(), end.y());
    if (target == null) {
      world.note(Notice.SHOT_MISSED);
    } else {
      playerHits(world, target, player.attack(), Event.Blow.SHOT);
      applyWeapon(world, target);
    }
  }

  /** Follows a missile to the first creature or obstacle, and reports the part that was seen. */
  static Position fly(World world, Creature from, int dx, int dy, int distance) {
    Position at = new Position(from.x, from.y);
    Position firstSeen = world.sees(from) ? at : null;
    Position lastSeen = at;
    for (int flown = 0;
        flown < distance && !world.floor.ground.blocked.get(at.x() + dx, at.y() + dy);
        flown++) {
      at = new Position(at.x() + dx, at.y() + dy);
      if (world.vision.sees(at.x(), at.y())) {
        firstSeen = firstSeen == null ? at : firstSeen;
        lastSeen = at;
      }
      if (world.creatureAt(at.x(), at.y()) != null) {
        break;
      }
    }
    if (firstSeen != null && !firstSeen.equals(lastSeen)) {
      world.events.add(new Event.Shot(firstSeen.x(), firstSeen.y(), lastSeen.x(), lastSeen.y()));
    }
    return at;
  }

  static void monsterHits(World world, Monster monster, Event.Blow blow) {
    Player player = world.player;
    wound(world, monster, player, roll(world, monster.kind.attack(), player), blow);
    Effects.apply(world, monster.kind.onHit(), player, monster.kind.name());
  }

  /** Damage from a creature, which armour has already been counted in. */
  static void wound(World world, Creature attacker, Creature target, int damage, Event.Blow blow) {
    report(world, world.idOf(attacker), world.nameOf(attacker), target, damage, blow);
    takeDamage(
        world,
        target,
        damage,
        attacker instanceof Monster monster ? monster.kind.name() : Messages.YOU);
  }

  /** Damage from a trap, a status, a rock, magic or hunger. */
  static void harm(World world, Creature target, int damage, String cause) {
    if (damage > 0) {
      report(world, Event.NOBODY, cause, target, damage, Event.Blow.HARM);
      takeDamage(world, target, damage, cause);
    }
  }

  private static void playerHits(World world, Monster monster, int attack, Event.Blow blow) {
    boolean ambush = monster.unaware() && world.ruleset.hero().ambushMultiplier() > 1;
    boolean fromTheDark = !world.vision.lit(world.floor, world.player.x, world.player.y);
    int damage =
        roll(world, attack, monster) * (ambush ? world.ruleset.hero().ambushMultiplier() : 1);
    wound(world, world.player, monster, damage, ambush ? Event.Blow.AMBUSH : blow);
    if (monster.alive()) {
      Senses.alert(world, monster, world.player.x, world.player.y);
    }
    // A monster that dies of the first blow dies quietly.
    world.noise = ambush && !monster.alive() ? 0 : Senses.FIGHTING;
    if (!monster.summoned) {
      countDeeds(world, monster, blow, ambush, fromTheDark);
    }
  }

  private static void countDeeds(
      World world, Monster monster, Event.Blow blow, boolean ambush, boolean fromTheDark) {
    if (ambush && !monster.ambushed) {
      monster.ambushed = true;
      world.did(Deed.AMBUSH);
    }
    if (monster.alive()) {
      return;
    }
    if (blow == Event.Blow.SHOT) {
      world.did(Deed.KILL_BY_SHOT);
    }
    if (ambush) {
      world.did(Deed.KILL_UNAWARE);
    }
    if (ambush && fromTheDark) {
      world.did(Deed.KILL_FROM_DARK);
    }
  }

  private static void applyWeapon(World world, Monster monster) {
    Item weapon = world.player.weapon;
    if (weapon != null) {
      Effects.apply(world, weapon.kind().effects(), monster, weapon.kind().name());
    }
  }

  private static int roll(World world, int attack, Creature target) {
    int spread = world.rules.number(RuleNumber.DAMAGE_SPREAD);
    return world.rules.damage(attack, target.defense(), world.dice.between(-spread, spread));
  }

  private static void report(
      World world, int attacker, String source, Creature target, int damage, Event.Blow blow) {
    if (world.sees(target)) {
      world.events.add(
          new Event.Hit(
              attacker,
              source,
              world.idOf(target),
              world.nameOf(target),
              target.x,
              target.y,
              damage,
              blow));
    } else if (attacker == Event.PLAYER) {
      world.note(Notice.HIT_UNSEEN);
    }
  }

  private static void takeDamage(World world, Creature target, int damage, String cause) {
    target.hp = Math.max(0, target.hp - damage);
    if (target.alive()) {
      Effects.cure(world, target, Status.ASLEEP);
      if (target instanceof Monster monster && monster.awareness == Awareness.ASLEEP) {
        monster.awareness = Awareness.UNAWARE;
      }
      return;
    }
    if (world.sees(target)) {
      world.events.add(
          new Event.Died(world.idOf(target), world.nameOf(target), target.x, target.y));
    }
    if (target instanceof Monster monster) {
      removeDead(world, monster, cause.equals(Messages.YOU));
    } else {
      world.causeOfDeath = cause;
      world.end(Ending.DEATH);
    }
  }

  /** A death that the player neither dealt nor saw earns nothing, for a reward would tell of it. */
  private static void removeDead(World world, Monster monster, boolean byPlayer) {
    world.floor.vacate(monster);
    if (monster.loot != null) {
      world.drop(monster.x, monster.y, monster.loot);
    }
    if (monster.summoned) {
      return;
    }
    for (String name : monster.kind.drops()) {
      world.drop(monster.x, monster.y, new Item(world.ruleset.item(name), null, 0));
    }
    if (!world.over() && (byPlayer || world.sees(monster))) {
      world.did(Deed.KILL, monster.kind.name(), 1);
      gainExperience(world, monster.kind.experience());
    }
  }

  private static void gainExperience(World world, int points) {
    Hero hero = world.ruleset.hero();
    Player player = world.player;
    player.experience += points;
    while (player.level <= hero.levels().size()
        && player.experience >= hero.levels().get(player.level - 1)) {
      player.level++;
      player.maxHp += hero.hpPerLevel();
      player.hp += hero.hpPerLevel();
      if (player.level % world.rules.number(RuleNumber.LEVELS_PER_ATTACK) == 0) {
        player.strength++;
      }
      world.events.add(new Event.LevelGained(player.level));
      world.did(Deed.GAIN_LEVEL);
    }
  }
}

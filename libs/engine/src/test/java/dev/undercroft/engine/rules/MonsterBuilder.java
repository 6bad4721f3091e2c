package dev.undercroft.engine.rules;

import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Trait;
import java.util.List;
import java.util.Set;

/** A kind of monster, of which a test states only what matters to it. */
final class MonsterBuilder {
  private final String name;
  private int hp = 10;
  private int attack;
  private int defense;
  private int speed = 100;
  private int sight = 8;
  private int hearing;
  private int experience;
  private int sleepPercent;
  private Set<Trait> traits = Set.of();
  private Set<Status> immunities = Set.of();
  private List<Behaviour> behaviours = List.of();
  private List<Effect> onHit = List.of();
  private List<String> drops = List.of();

  private MonsterBuilder(String name) {
    this.name = name;
  }

  /** Drawn as g. It has 10 hp, sees 8 tiles, does not hear steps, and always hits for 1. */
  static MonsterBuilder goblin() {
    return new MonsterBuilder("goblin");
  }

  /** Drawn as r, and otherwise like a goblin. */
  static MonsterBuilder rat() {
    return new MonsterBuilder("rat");
  }

  /** Drawn as d. It is blind and never acts. */
  static MonsterBuilder dummy() {
    return new MonsterBuilder("dummy").sight(0).speed(0);
  }

  MonsterBuilder hp(int value) {
    hp = value;
    return this;
  }

  MonsterBuilder attack(int value) {
    attack = value;
    return this;
  }

  MonsterBuilder defense(int value) {
    defense = value;
    return this;
  }

  MonsterBuilder speed(int value) {
    speed = value;
    return this;
  }

  MonsterBuilder sight(int value) {
    sight = value;
    return this;
  }

  MonsterBuilder hearing(int value) {
    hearing = value;
    return this;
  }

  MonsterBuilder experience(int value) {
    experience = value;
    return this;
  }

  MonsterBuilder sleepPercent(int value) {
    sleepPercent = value;
    return this;
  }

  MonsterBuilder that(Trait... values) {
    traits = Set.of(values);
    return this;
  }

  MonsterBuilder that(Behaviour... values) {
    behaviours = List.of(values);
    return this;
  }

  MonsterBuilder immuneTo(Status... values) {
    immunities = Set.of(values);
    return this;
  }

  MonsterBuilder onHit(Effect... values) {
    onHit = List.of(values);
    return this;
  }

  MonsterBuilder drops(String... values) {
    drops = List.of(values);
    return this;
  }

  MonsterKind build() {
    return new MonsterKind(
        TestKinds.look(name, name.charAt(0)),
        hp,
        attack,
        defense,
        speed,
        sight,
        hearing,
        experience,
        sleepPercent,
        1,
        traits,
        immunities,
        behaviours,
        onHit,
        drops);
  }
}

package dev.undercroft.bots.memory;

import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.Rules;
import dev.undercroft.engine.kinds.Trait;

/** One monster, followed from sighting to sighting. Observations give it no id and no mood. */
public final class Foe {
  /** A hunter that has done nothing for this long has lost the trail. */
  private static final int CALMS_AFTER = 6;

  private static final int LONG_AGO = -1_000;

  private final int id;
  private final MonsterKind kind;
  private Tile tile;
  private int hp;
  private int seenAt;
  private int movedAt = LONG_AGO;
  private int actedAt = LONG_AGO;
  private int closedInAt = LONG_AGO;
  private int rousedAt = LONG_AGO;
  private int now;

  Foe(int id, MonsterKind kind, Tile tile, int hp, int turn) {
    this.id = id;
    this.kind = kind;
    this.tile = tile;
    this.hp = hp;
    seenAt = turn;
    now = turn;
  }

  Foe copyOn(Chart chart) {
    Foe copy = new Foe(id, kind, chart.at(tile.place()), hp, now);
    copy.seenAt = seenAt;
    copy.movedAt = movedAt;
    copy.actedAt = actedAt;
    copy.closedInAt = closedInAt;
    copy.rousedAt = rousedAt;
    return copy;
  }

  /** From 1, in the order that the bot met them. Its copies have the same. */
  public int id() {
    return id;
  }

  public MonsterKind kind() {
    return kind;
  }

  public Tile tile() {
    return tile;
  }

  public int hp() {
    return hp;
  }

  public boolean inSight() {
    return seenAt == now;
  }

  /** Whether it seems to know of the player. */
  public boolean alert() {
    return now - rousedAt <= CALMS_AFTER;
  }

  /** Whether it moved or struck during the last turn. */
  public boolean justActed() {
    return actedAt == now;
  }

  public boolean closingIn() {
    return now - closedInAt <= 2;
  }

  public boolean slow() {
    return kind.speed() <= 50;
  }

  public boolean shoots() {
    for (Behaviour behaviour : kind.behaviours()) {
      if (behaviour instanceof Behaviour.Shoots) {
        return true;
      }
    }
    return false;
  }

  int unseenFor() {
    return now - seenAt;
  }

  void age(int turn) {
    now = turn;
  }

  void seen(Tile at, int hpNow, Tile player, Rules rules) {
    if (!at.equals(tile)) {
      // One that merely wanders steps only now and then.
      if (alert()
          || !kind.has(Trait.WANDERS)
          || now - movedAt < rules.number(RuleNumber.WANDER_EVERY)) {
        rouse();
      }
      closedInAt = at.distance(player) < tile.distance(player) ? now : closedInAt;
      movedAt = now;
      actedAt = now;
    }
    if (hpNow < hp) {
      rouse();
    }
    tile = at;
    hp = hpNow;
    seenAt = now;
  }

  void rouse() {
    rousedAt = now;
  }

  void struck() {
    rouse();
    actedAt = now;
  }

  void noticed() {
    rouse();
    closedInAt = now;
  }

  void lull() {
    rousedAt = LONG_AGO;
  }
}

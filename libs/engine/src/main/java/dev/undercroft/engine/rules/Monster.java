package dev.undercroft.engine.rules;

import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Trait;
import dev.undercroft.engine.sight.GrowingGrid;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One monster's body and mind. */
final class Monster extends Creature {
  final MonsterKind kind;
  final @Nullable String title;
  final boolean summoned;

  // Copied out of the kind, because every turn asks for them.
  final boolean wanders;
  final boolean regenerates;
  final boolean stalks;
  final boolean patrols;

  Awareness awareness;

  /** The id that the player knows it by; 0 until it is first seen. */
  int seenAs;

  /** Where it believes the player to be, and for how many more steps. */
  int quarryX;

  int quarryY;
  int patience;

  /** Whether the straight way has failed in this hunt. */
  boolean detouring;

  int energy;

  /** The first turn on which it may shoot, summon and wind up again. */
  int shootsAt;

  int summonsAt;
  int windsUpAt;
  int summonings;
  @Nullable Item loot;
  @Nullable WoundUpBlow blow;

  /** The tiles that it has seen; null until it first walks. */
  @Nullable GrowingGrid remembered;

  // Each of these deeds counts once for a monster.
  boolean stoodBeside;
  boolean creptPast;
  boolean ambushed;
  boolean dodged;

  /** A blow that lands after the player's next action. */
  record WoundUpBlow(List<Position> tiles, int damage) {}

  Monster(MonsterKind kind, @Nullable String title, int x, int y, boolean summoned) {
    super(x, y, kind.hp());
    this.kind = kind;
    this.title = title;
    this.summoned = summoned;
    wanders = kind.has(Trait.WANDERS);
    regenerates = kind.has(Trait.REGENERATES);
    stalks = kind.has(Trait.STALKS);
    patrols = kind.has(Trait.PATROLS);
    awareness = stalks ? Awareness.HUNTING : Awareness.UNAWARE;
  }

  Monster(Monster other) {
    super(other);
    kind = other.kind;
    title = other.title;
    summoned = other.summoned;
    wanders = other.wanders;
    regenerates = other.regenerates;
    stalks = other.stalks;
    patrols = other.patrols;
    awareness = other.awareness;
    seenAs = other.seenAs;
    quarryX = other.quarryX;
    quarryY = other.quarryY;
    patience = other.patience;
    detouring = other.detouring;
    energy = other.energy;
    shootsAt = other.shootsAt;
    summonsAt = other.summonsAt;
    windsUpAt = other.windsUpAt;
    summonings = other.summonings;
    loot = other.loot;
    blow = other.blow;
    remembered = other.remembered == null ? null : other.remembered.copy();
    stoodBeside = other.stoodBeside;
    creptPast = other.creptPast;
    ambushed = other.ambushed;
    dodged = other.dodged;
  }

  @Override
  int maxHp() {
    return kind.hp();
  }

  @Override
  int defense() {
    return kind.defense();
  }

  /** Whether a blow would take it by surprise. */
  boolean unaware() {
    return awareness == Awareness.ASLEEP || awareness == Awareness.UNAWARE || has(Status.ASLEEP);
  }
}

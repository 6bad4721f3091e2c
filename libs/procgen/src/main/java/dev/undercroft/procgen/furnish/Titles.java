package dev.undercroft.procgen.furnish;

import dev.undercroft.engine.Dice;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.Trait;
import dev.undercroft.procgen.names.NameSets;
import org.jspecify.annotations.Nullable;

/** Hands out a floor's proper names, first come first served. */
final class Titles {
  private final NameSets names;
  private final Dice dice;
  private int uniquesLeft;
  private int artefactsLeft;

  Titles(Extras extras, NameSets names, Dice dice) {
    this.names = names;
    this.dice = dice;
    uniquesLeft = extras.uniques();
    artefactsLeft = extras.artefacts();
  }

  @Nullable String of(MonsterKind kind) {
    return kind.has(Trait.BOSS) || uniquesLeft-- > 0 ? names.named("monsters").draw(dice) : null;
  }

  @Nullable String of(ItemKind kind) {
    return kind.category().equippable() && artefactsLeft-- > 0
        ? names.named("artefacts").draw(dice)
        : null;
  }
}

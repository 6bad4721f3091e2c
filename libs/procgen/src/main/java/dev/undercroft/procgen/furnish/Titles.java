package dev.undercroft.procgen.furnish;

import dev.undercroft.engine.Dice;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.Trait;
import dev.undercroft.procgen.names.NameSets;
import org.jspecify.annotations.Nullable;

/** Hands out a floor's proper names, first come first served. */
final class Titles {
  private final Dice dice;
  private int uniquesLeft;
  private int artefactsLeft;

  Titles(Extras extras, Dice dice) {
    this.dice = dice;
    uniquesLeft = extras.uniques();
    artefactsLeft = extras.artefacts();
  }

  @Nullable String of(MonsterKind kind) {
    return kind.has(Trait.BOSS) || uniquesLeft-- > 0
        ? NameSets.BUILT_IN.named("monsters").draw(dice)
        : null;
  }

  @Nullable String of(ItemKind kind) {
    return kind.category().equippable() && artefactsLeft-- > 0
        ? NameSets.BUILT_IN.named("artefacts").draw(dice)
        : null;
  }
}

package dev.undercroft.bots.tactics;

import dev.undercroft.bots.Decision;
import dev.undercroft.bots.memory.Belongings;
import dev.undercroft.bots.memory.Lore;
import dev.undercroft.bots.memory.Mind;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.ItemKind;
import org.jspecify.annotations.Nullable;

/** Wears the best gear, eats when hungry, and takes lasting gains at once. */
public final class Outfitting implements Tactic {
  @Override
  public @Nullable Decision decide(Mind mind) {
    Belongings pack = mind.pack();
    ItemKind armor = pack.best(Category.ARMOR);
    if (armor != null && !armor.equals(pack.armor())) {
      return Moves.equip(armor, "Better armour.");
    }
    ItemKind blade = pack.best(Category.WEAPON);
    if (blade != null && !blade.equals(pack.weapon()) && mind.threats().isEmpty()) {
      return Moves.equip(blade, "My best blade.");
    }
    ItemKind meal = mind.hungry() ? pack.find(Category.FOOD) : null;
    if (meal != null) {
      return Moves.use(meal, "I am hungry.");
    }
    if (pack.withEffect(Effect.Raise.class) == null) {
      return null;
    }
    return Moves.use(
        pack.find(
            kind ->
                kind.category().consumable()
                    && Lore.effect(kind, Effect.Raise.class) != null
                    && (Lore.healing(kind) == 0 || mind.healthPercent() < 50 || pack.room() == 0)),
        "A lasting gain.");
  }
}

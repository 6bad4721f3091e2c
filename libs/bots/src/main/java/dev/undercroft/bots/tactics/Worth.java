package dev.undercroft.bots.tactics;

import dev.undercroft.bots.memory.Belongings;
import dev.undercroft.bots.memory.Lore;
import dev.undercroft.bots.memory.Mind;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Status;
import java.util.Collections;

/** How much an item deserves a place in the pack; 0 for none at all. */
final class Worth {
  private Worth() {}

  static int of(Mind mind, String name, boolean carried) {
    ItemKind kind = mind.lore().item(name);
    if (kind == null) {
      return mind.lore().disguise(name) == null ? 0 : 50;
    }
    Belongings pack = mind.pack();
    return switch (kind.category()) {
      case GOLD, KEY -> 100;
      case WEAPON, ARMOR, BOW ->
          !improves(pack, kind, carried) ? 0 : kind.category() == Category.BOW ? 60 : 95;
      case FOOD -> Lore.nourishment(kind) >= 500 ? 90 : 55;
      case LAMP -> isTheOnlyOne(pack, kind, carried) ? 58 : 0;
      case OIL -> 80;
      case POTION, SCROLL -> ofMagic(mind, kind);
    };
  }

  private static boolean isTheOnlyOne(Belongings pack, ItemKind kind, boolean carried) {
    return Collections.frequency(pack.names(), kind.name()) == (carried ? 1 : 0);
  }

  private static boolean improves(Belongings pack, ItemKind gear, boolean carried) {
    ItemKind best = pack.best(gear.category());
    return carried
        ? gear.equals(best)
            && isTheOnlyOne(pack, gear, true)
            && !gear.equals(pack.weapon())
            && !gear.equals(pack.armor())
        : Belongings.power(gear) > Belongings.power(best);
  }

  private static int ofMagic(Mind mind, ItemKind kind) {
    if (Lore.effect(kind, Effect.Raise.class) != null) {
      return 95;
    }
    if (Lore.healing(kind) > 0) {
      return 85;
    }
    if (Lore.effect(kind, Effect.Burst.class) != null || Lore.grants(kind, Status.HASTED)) {
      return 65;
    }
    if (Lore.effect(kind, Effect.Teleport.class) != null) {
      return 57;
    }
    if (Lore.effect(kind, Effect.Identify.class) != null) {
      return mind.rewards(Deed.IDENTIFY) || mind.rewards(Deed.IDENTIFY_UNUSED) ? 45 : 0;
    }
    return Lore.grants(kind, Status.HIDDEN) ? 20 : 0;
  }
}

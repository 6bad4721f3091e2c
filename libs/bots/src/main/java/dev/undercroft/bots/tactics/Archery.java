package dev.undercroft.bots.tactics;

import dev.undercroft.bots.Decision;
import dev.undercroft.bots.memory.Foe;
import dev.undercroft.bots.memory.Mind;
import dev.undercroft.bots.memory.Tile;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import org.jspecify.annotations.Nullable;

/** When a bow is worth drawing, and when it has a clear shot. */
final class Archery {
  private Archery() {}

  static @Nullable Decision shoot(Mind mind, Foe foe) {
    ItemKind held = mind.pack().weapon();
    if (held == null || held.category() != Category.BOW || !inReach(mind, held, foe)) {
      return null;
    }
    return new Decision(
        new Action.RangedAttack(mind.here().towards(foe.tile()), mind.here().distance(foe.tile())),
        "A clear shot at the " + foe.kind().name() + ".");
  }

  static @Nullable Decision draw(Mind mind, Foe foe) {
    ItemKind bow = mind.pack().best(Category.BOW);
    if (bow == null
        || bow.equals(mind.pack().weapon())
        || !inReach(mind, bow, foe)
        || Odds.damageWith(mind, bow, foe) * 2
            < Odds.damageWith(mind, mind.pack().best(Category.WEAPON), foe)) {
      return null;
    }
    return Moves.equip(bow, "The " + foe.kind().name() + " is in line for an arrow.");
  }

  private static boolean inReach(Mind mind, ItemKind bow, Foe foe) {
    Tile here = mind.here();
    if (!foe.inSight() || !here.inLineWith(foe.tile()) || here.distance(foe.tile()) > bow.range()) {
      return false;
    }
    Direction way = here.towards(foe.tile());
    for (Tile tile = here.next(way); !tile.equals(foe.tile()); tile = tile.next(way)) {
      if (!tile.open() || tile.foe() != null) {
        return false;
      }
    }
    return true;
  }
}

package dev.undercroft.views.affordances;

import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which items are worth having. */
final class Loot {
  private final Knowledge known;
  private final PlayerState player;
  private final List<SeenItem> pack;

  Loot(Knowledge known) {
    this.known = known;
    this.player = known.player();
    this.pack = known.pack();
  }

  boolean packIsFull() {
    return pack.size() >= known.ruleset().hero().packSize();
  }

  /** What {@code pickup} would take from the tile. */
  @Nullable SeenItem takenAt(Position tile) {
    for (SeenItem item : known.items(tile.x(), tile.y())) {
      if (item.category() == Category.GOLD || !packIsFull()) {
        return item;
      }
    }
    return null;
  }

  /** Whether {@code pickup} would take something useful from the tile. */
  boolean liesAt(Position tile) {
    SeenItem taken = takenAt(tile);
    return taken != null && isUseful(taken);
  }

  boolean isUseful(SeenItem item) {
    return switch (item.category()) {
      case WEAPON, BOW, ARMOR -> gain(item) > 0;
      case LAMP ->
          item.id() > 0 || pack.stream().noneMatch(held -> held.category() == Category.LAMP);
      case POTION, SCROLL -> item.kind() == null || !Uses.onlyHarms(item.kind());
      default -> true;
    };
  }

  /** How much better it is than what is equipped in its place. */
  int gain(SeenItem item) {
    return worth(item)
        - worth(item.category() == Category.ARMOR ? player.armor() : player.weapon());
  }

  /** A bow counts for half, since it adds nothing at close quarters. */
  private static int worth(@Nullable SeenItem item) {
    ItemKind kind = item == null ? null : item.kind();
    if (kind == null) {
      return 0;
    }
    int points = kind.attack() + kind.defense();
    return kind.category() == Category.BOW ? points : 2 * points + kind.effects().size();
  }
}

package dev.undercroft.bots.memory;

import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.views.wire.Observation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the player carries this turn. */
public final class Belongings {
  private final Lore lore;
  private final Observation.Player player;
  private final List<String> names;
  private final List<ItemKind> kinds = new ArrayList<>();

  Belongings(Lore lore, Observation observation) {
    this.lore = lore;
    player = observation.player();
    names = observation.inventory().stream().map(Observation.InventoryItem::name).toList();
    for (String name : names) {
      ItemKind kind = lore.item(name);
      if (kind != null) {
        kinds.add(kind);
      }
    }
  }

  public List<String> names() {
    return names;
  }

  /** The items in the pack that are identified. */
  public List<ItemKind> kinds() {
    return kinds;
  }

  public int room() {
    return lore.ruleset().hero().packSize() - names.size();
  }

  public @Nullable ItemKind weapon() {
    return lore.item(player.equippedWeapon());
  }

  public @Nullable ItemKind armor() {
    return lore.item(player.equippedArmor());
  }

  public @Nullable ItemKind find(Predicate<ItemKind> wanted) {
    for (ItemKind kind : kinds) {
      if (wanted.test(kind)) {
        return kind;
      }
    }
    return null;
  }

  public @Nullable ItemKind find(Category category) {
    return find(kind -> kind.category() == category);
  }

  public List<String> unknown() {
    return names.stream().filter(name -> lore.disguise(name) != null).toList();
  }

  /** The best weapon, bow or armour, equipped or not. Of equals, the one that is equipped. */
  public @Nullable ItemKind best(Category category) {
    ItemKind best = category == Category.ARMOR ? armor() : weapon();
    best = best != null && best.category() == category ? best : null;
    for (ItemKind kind : kinds) {
      if (kind.category() == category && power(kind) > power(best)) {
        best = kind;
      }
    }
    return best;
  }

  /** The player's attack with nothing in hand. */
  public int strength() {
    ItemKind held = weapon();
    return player.attack() - (held == null ? 0 : held.attack());
  }

  public static int power(@Nullable ItemKind gear) {
    return gear == null ? 0 : 2 * (gear.attack() + gear.defense()) + gear.effects().size();
  }
}

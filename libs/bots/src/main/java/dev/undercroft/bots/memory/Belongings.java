package dev.undercroft.bots.memory;

import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.views.wire.Observation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the player carries. It never changes, and lasts for as many turns as it is true. */
public final class Belongings {
  private final Lore lore;
  private final Observation.Player player;
  private final List<String> names;
  private final List<ItemKind> kinds = new ArrayList<>();
  private final List<String> unknown = new ArrayList<>();
  private final Map<Category, ItemKind> firstOfEach = new EnumMap<>(Category.class);
  private final Map<Category, ItemKind> bestOfEach = new EnumMap<>(Category.class);
  private final Map<Class<?>, ItemKind> firstWithEach = new HashMap<>();
  private final @Nullable ItemKind weapon;
  private final @Nullable ItemKind armor;
  private final int nourishment;

  Belongings(Lore lore, Observation observation) {
    this.lore = lore;
    player = observation.player();
    names = observation.inventory().stream().map(Observation.InventoryItem::name).toList();
    weapon = lore.item(player.equippedWeapon());
    armor = lore.item(player.equippedArmor());
    if (weapon != null) {
      bestOfEach.put(weapon.category(), weapon);
    }
    if (armor != null) {
      bestOfEach.put(armor.category(), armor);
    }
    for (String name : names) {
      ItemKind kind = lore.item(name);
      if (kind != null) {
        kinds.add(kind);
        firstOfEach.putIfAbsent(kind.category(), kind);
        kind.effects().forEach(effect -> firstWithEach.putIfAbsent(effect.getClass(), kind));
        if (power(kind) > power(bestOfEach.get(kind.category()))) {
          bestOfEach.put(kind.category(), kind);
        }
      }
      if (lore.disguise(name) != null) {
        unknown.add(name);
      }
    }
    nourishment = kinds.stream().mapToInt(Lore::nourishment).sum();
  }

  /** Whether the observation shows the same things, and the same strength. */
  boolean matches(Observation observation) {
    Observation.Player now = observation.player();
    List<Observation.InventoryItem> inventory = observation.inventory();
    boolean same =
        inventory.size() == names.size()
            && now.attack() == player.attack()
            && Objects.equals(now.equippedWeapon(), player.equippedWeapon())
            && Objects.equals(now.equippedArmor(), player.equippedArmor());
    for (int i = 0; same && i < names.size(); i++) {
      same = names.get(i).equals(inventory.get(i).name());
    }
    return same;
  }

  /** The turns of food in the pack. */
  int nourishment() {
    return nourishment;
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
    return weapon;
  }

  public @Nullable ItemKind armor() {
    return armor;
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
    return firstOfEach.get(category);
  }

  public @Nullable ItemKind withEffect(Class<? extends Effect> type) {
    return firstWithEach.get(type);
  }

  public List<String> unknown() {
    return unknown;
  }

  /** The best weapon, bow or armour, equipped or not. Of equals, the one that is equipped. */
  public @Nullable ItemKind best(Category category) {
    return bestOfEach.get(category);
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

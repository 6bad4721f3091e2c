package dev.undercroft.bots.memory;

import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Rules;
import dev.undercroft.engine.kinds.Status;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ruleset's public tables, by name. */
public final class Lore {
  private final Ruleset ruleset;
  private final Map<String, Role> roles = new HashMap<>();
  private final Map<String, ItemKind> items = new HashMap<>();
  private final Map<String, Category> disguises = new HashMap<>();

  Lore(Ruleset ruleset) {
    this.ruleset = ruleset;
    ruleset.terrains().forEach(terrain -> roles.put(terrain.name(), terrain.role()));
    ruleset.items().forEach(item -> items.put(item.name(), item));
    ruleset
        .disguises()
        .forEach((category, looks) -> looks.forEach(look -> disguises.put(look.name(), category)));
  }

  public Ruleset ruleset() {
    return ruleset;
  }

  public Rules rules() {
    return ruleset.rules();
  }

  /** Null for a disguise. */
  public @Nullable ItemKind item(@Nullable String name) {
    return name == null ? null : items.get(name);
  }

  /** The category that a disguise belongs to; null for any other name. */
  public @Nullable Category disguise(String name) {
    return disguises.get(name);
  }

  @Nullable Role roleOf(String name) {
    return roles.get(name);
  }

  /** The kind's first effect of some type. */
  public static <E extends Effect> @Nullable E effect(ItemKind kind, Class<E> type) {
    for (Effect effect : kind.effects()) {
      if (type.isInstance(effect)) {
        return type.cast(effect);
      }
    }
    return null;
  }

  public static int healing(ItemKind kind) {
    Effect.Heal heal = effect(kind, Effect.Heal.class);
    return heal == null ? 0 : heal.points();
  }

  public static int nourishment(ItemKind kind) {
    Effect.Feed feed = effect(kind, Effect.Feed.class);
    return feed == null ? 0 : feed.turns();
  }

  public static boolean grants(ItemKind kind, Status status) {
    Effect.Inflict inflict = effect(kind, Effect.Inflict.class);
    return inflict != null && inflict.status() == status;
  }
}

package dev.undercroft.headless;

import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers, from 1, for every name that an item can be seen under: true names, then disguises. */
final class ItemCodes {
  private final Map<String, Integer> codes = new LinkedHashMap<>();
  private final Map<String, Category> categories = new LinkedHashMap<>();
  private final int[] ofKind;

  ItemCodes(Ruleset ruleset) {
    ruleset.items().forEach(kind -> add(kind.name(), kind.category()));
    ofKind =
        ruleset.items().stream().mapToInt(kind -> codes.getOrDefault(kind.name(), 0)).toArray();
    for (Category category : Category.values()) {
      ruleset
          .disguises()
          .getOrDefault(category, List.of())
          .forEach(look -> add(look.name(), category));
    }
  }

  /** 0 for none. */
  int of(@Nullable SeenItem item) {
    if (item == null) {
      return 0;
    }
    ItemKind kind = item.kind();
    return kind == null ? codes.getOrDefault(item.name(), 0) : ofKind[kind.index()];
  }

  /** Each name in the order of its code. */
  Map<String, Category> categories() {
    return categories;
  }

  private void add(String name, Category category) {
    codes.putIfAbsent(name, codes.size() + 1);
    categories.putIfAbsent(name, category);
  }
}

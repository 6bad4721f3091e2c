package dev.undercroft.headless;

import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.kinds.Category;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers, from 1, for every name that an item can be seen under: true names, then disguises. */
final class ItemCodes {
  private final Map<String, Integer> codes = new LinkedHashMap<>();
  private final Map<String, Category> categories = new LinkedHashMap<>();

  ItemCodes(Ruleset ruleset) {
    ruleset.items().forEach(kind -> add(kind.name(), kind.category()));
    for (Category category : Category.values()) {
      ruleset
          .disguises()
          .getOrDefault(category, List.of())
          .forEach(look -> add(look.name(), category));
    }
  }

  /** 0 for none. */
  int of(@Nullable SeenItem item) {
    return item == null ? 0 : codes.getOrDefault(item.name(), 0);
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

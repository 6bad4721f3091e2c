package dev.undercroft.engine.rules;

import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import org.jspecify.annotations.Nullable;

/**
 * One item, wherever it is.
 *
 * @param id 0 until the player first holds it
 */
record Item(ItemKind kind, @Nullable String title, int id) {
  Category category() {
    return kind.category();
  }
}

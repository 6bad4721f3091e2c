package dev.undercroft.engine;

import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Look;
import org.jspecify.annotations.Nullable;

/**
 * An item as the player knows it.
 *
 * @param id from 1, in the order that the player first held them; 0 for one on the ground
 * @param look its disguise, until it is identified
 * @param kind null until it is identified
 * @param title an artefact's proper name
 */
public record SeenItem(
    int id, Look look, Category category, @Nullable ItemKind kind, @Nullable String title) {

  /** The name that actions take. */
  public String name() {
    return look.name();
  }
}

package dev.undercroft.engine;

import org.jspecify.annotations.Nullable;

/**
 * A monster, item or prop where a floor starts with it.
 *
 * @param kind its name in the ruleset
 * @param title the proper name of a unique monster or an artefact
 * @param asleep whether a monster starts asleep; null leaves that to its kind and the dice
 */
public record Placement(
    String kind, int x, int y, @Nullable String title, @Nullable Boolean asleep) {
  public Placement(String kind, int x, int y) {
    this(kind, x, y, null, null);
  }
}

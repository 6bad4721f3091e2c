package dev.undercroft.engine.kinds;

import java.util.List;

/**
 * A kind of tile, or of prop that stands on a tile. Several kinds may share a role.
 *
 * @param index its place in {@code Ruleset.terrains()}
 * @param effects what a trap does to the player who steps on it
 */
public record Terrain(int index, Look look, Role role, List<Effect> effects) {
  public String name() {
    return look.name();
  }
}

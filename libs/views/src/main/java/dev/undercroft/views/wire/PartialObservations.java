package dev.undercroft.views.wire;

import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.sight.BitGrid;

/** Observations with other tiles than the contract's, for a player that keeps its own map. */
public final class PartialObservations {
  private PartialObservations() {}

  /**
   * Leaves out the tiles that the reader has seen bare, with no name in their items, if nothing is
   * on them now. The type of such a tile never changes, and they are most of what is in sight.
   *
   * @param knowledge of a level that is not all visible
   * @param bare at least as large as the floor
   */
  public static Observation without(BitGrid bare, Knowledge knowledge) {
    return Observation.of(knowledge, (projection, tiles) -> projection.forEachTileBut(bare, tiles));
  }

  /** Lists every tile that the player has seen on this floor, as it was last seen. */
  public static Observation remembered(Knowledge knowledge) {
    return Observation.of(knowledge, Projection::forEachKnownTile);
  }
}

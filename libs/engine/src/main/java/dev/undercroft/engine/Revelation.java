package dev.undercroft.engine;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The truth about one floor at one turn.
 *
 * @param everything the floor as if all of it were in view and every item identified
 */
public record Revelation(Knowledge everything, List<Mind> minds) {
  /**
   * What one monster knows. Tile sets are indexed by {@code y * width + x}.
   *
   * @param quarry where it believes the player to be
   */
  public record Mind(
      SeenMonster monster, @Nullable Position quarry, BitSet visible, BitSet remembered) {}
}

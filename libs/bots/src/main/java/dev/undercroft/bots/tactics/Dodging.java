package dev.undercroft.bots.tactics;

import dev.undercroft.bots.Decision;
import dev.undercroft.bots.memory.Foe;
import dev.undercroft.bots.memory.Mind;
import dev.undercroft.bots.memory.Tile;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Trait;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Steps out from under a wound-up blow or a falling rock, keeping the enemy in reach. */
public final class Dodging implements Tactic {
  @Override
  public @Nullable Decision decide(Mind mind) {
    Tile here = mind.here();
    if (!here.marked() && !here.underRockfall()) {
      return null;
    }
    return here.neighbours().stream()
        .filter(Moves::safe)
        .min(Comparator.comparingInt(tile -> awkwardness(mind, tile)))
        .map(
            tile ->
                Moves.step(
                    mind,
                    tile,
                    here.marked()
                        ? "A heavy blow is about to land here."
                        : "A rock is falling on me."))
        .orElse(null);
  }

  private static int awkwardness(Mind mind, Tile tile) {
    int total = tile.ground() == Role.DOOR ? 20 : -tile.exposure();
    for (Foe foe : mind.threats()) {
      if (foe.tile().distance(tile) == 1) {
        total += foe.kind().has(Trait.BOSS) ? -10 : 10;
      }
    }
    return total;
  }
}

package dev.undercroft.views.frame;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.kinds.Terrain;
import java.util.BitSet;

/** A floor as one number for each tile, in reading order. An unknown tile is 0. */
final class Tiles {
  private static final int REMEMBERED = 0;
  private static final int VISIBLE_IN_THE_DARK = 1;
  private static final int VISIBLE = 2;
  private static final int NEVER_SEEN = 3;
  private static final int TERRAIN_SHIFT = 2;
  private static final int PROP_SHIFT = 12;

  private Tiles() {}

  /** What {@code shown} holds, each tile marked with how well the player knows it. */
  static int[] of(Knowledge shown, Knowledge player) {
    int width = shown.width();
    int height = shown.height();
    int[] codes = new int[width * height];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        Terrain terrain = shown.terrain(x, y);
        if (terrain != null) {
          Terrain prop = shown.prop(x, y);
          codes[y * width + x] =
              sight(player, x, y)
                  | (terrain.index() + 1) << TERRAIN_SHIFT
                  | (prop == null ? 0 : prop.index() + 1) << PROP_SHIFT;
        }
      }
    }
    return codes;
  }

  private static int sight(Knowledge player, int x, int y) {
    return switch (player.visibility(x, y)) {
      case UNKNOWN -> NEVER_SEEN;
      case REMEMBERED -> REMEMBERED;
      case VISIBLE -> player.lit(x, y) ? VISIBLE : VISIBLE_IN_THE_DARK;
    };
  }

  static ArrayNode known(int[] codes) {
    return changed(new int[codes.length], codes);
  }

  /** Runs of tiles that differ, each as its first tile's index and then the new codes. */
  static ArrayNode changed(int[] before, int[] after) {
    ArrayNode runs = JsonNodeFactory.instance.arrayNode();
    int at = 0;
    while (at < after.length) {
      if (before[at] == after[at]) {
        at++;
        continue;
      }
      ArrayNode run = runs.addArray().add(at);
      while (at < after.length && before[at] != after[at]) {
        run.add(after[at++]);
      }
    }
    return runs;
  }

  /** A set of tiles as pairs of a first index and a length. */
  static ArrayNode spans(BitSet tiles) {
    ArrayNode spans = JsonNodeFactory.instance.arrayNode();
    int first = tiles.nextSetBit(0);
    while (first >= 0) {
      int end = tiles.nextClearBit(first);
      spans.add(first).add(end - first);
      first = tiles.nextSetBit(end);
    }
    return spans;
  }
}

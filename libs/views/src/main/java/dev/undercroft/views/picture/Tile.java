package dev.undercroft.views.picture;

import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.kinds.Terrain;
import org.jspecify.annotations.Nullable;

/** All that decides how a tile looks before any creature is drawn on it. */
record Tile(
    int floor,
    Terrain terrain,
    int variant,
    boolean faceless,
    @Nullable SeenItem item,
    @Nullable Terrain prop,
    int light,
    boolean threatened) {

  /** The item with only what its sprite depends on. */
  static SeenItem untitled(SeenItem item) {
    return new SeenItem(0, item.look(), item.category(), null, null);
  }

  Canvas draw(Atlas atlas) {
    Canvas canvas = new Canvas(atlas.cell(), atlas.cell());
    Brush brush = new Brush(atlas, canvas, floor);
    brush.ground(terrain, variant, faceless, 0, 0);
    if (item != null) {
      brush.item(item, 0, 0);
    }
    if (prop != null) {
      brush.ground(prop, 0, false, 0, 0);
    }
    canvas.shade(0, 0, atlas.cell(), light);
    if (threatened) {
      canvas.wash(0, 0, atlas.cell(), Board.HURT, 90);
    }
    return canvas;
  }
}

package dev.undercroft.views.picture;

import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.kinds.Look;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Chooses and draws the sprite for each thing, or else its glyph. The web app's board/brush.ts
 * chooses in the same way, and docs/watching.md states the order.
 */
final class Brush {
  /** Plain walls and floors change hue with depth, so that a new floor looks like one. */
  private static final int[] STONE = {0xc4bce0, 0xe0c4a0, 0xa8d4b4, 0xa4c4ec, 0xe8aca4, 0xd0a8ec};

  private static final int FLOOR_VARIANTS = 16;
  private static final int WALL_VARIANTS = 7;

  private final Atlas atlas;
  private final Canvas canvas;
  private final int stone;

  Brush(Atlas atlas, Canvas canvas, int floor) {
    this.atlas = atlas;
    this.canvas = canvas;
    this.stone = STONE[Math.floorMod(floor - 1, STONE.length)];
  }

  /** Which of its sprites the terrain of this tile gets. */
  static int variant(Terrain terrain, int x, int y) {
    int noise = ((x * 73856093) ^ (y * 19349663)) >>> 8;
    return switch (terrain.role()) {
      case WALL -> noise % WALL_VARIANTS;
      case FLOOR -> noise % FLOOR_VARIANTS;
      default -> 0;
    };
  }

  /** A tile's terrain; {@code wallBelow} says whether a wall's face is hidden by the next one. */
  void ground(Terrain terrain, int variant, boolean wallBelow, int left, int top) {
    String role = terrain.role().name().toLowerCase(Locale.ROOT).replace('_', '-');
    boolean wall = terrain.role() == Role.WALL;
    boolean plain = (wall || terrain.role() == Role.FLOOR) && terrain.name().equals(role);
    if (!wall && !terrain.role().isProp() && !plain) {
      first(List.of("terrain/floor"), stone, left, top);
    }
    List<String> names = new ArrayList<>();
    for (String name : List.of("terrain/" + terrain.name(), "terrain/" + role)) {
      if (wall && !wallBelow) {
        names.add(name + "-face-" + variant);
        names.add(name + "-face");
      } else if (terrain.role() == Role.FLOOR) {
        names.add(name + "-" + variant);
      }
      names.add(name);
    }
    if (!first(names, plain ? stone : terrain.look().colour(), left, top)) {
      glyph(terrain.look(), left, top);
    }
  }

  void item(SeenItem item, int left, int top) {
    thing(candidates("item/", item.name(), item.category().word()), item.look(), left, top);
  }

  void monster(Look look, int left, int top) {
    thing(candidates("monster/", look.name(), look.name()), look, left, top);
  }

  void player(boolean dead, int left, int top) {
    thing(
        List.of(dead ? "player-dead" : "player"),
        new Look("you", dead ? '%' : '@', Canvas.WHITE, ""),
        left,
        top);
  }

  /** A mark that an atlas may leave out. */
  void mark(String name, int left, int top) {
    first(List.of("mark/" + name), Canvas.WHITE, left, top);
  }

  private void thing(List<String> names, Look look, int left, int top) {
    if (!first(names, look.colour(), left, top)) {
      canvas.wash(left, top, atlas.cell(), 0, 200);
      glyph(look, left, top);
    }
  }

  private void glyph(Look look, int left, int top) {
    canvas.draw(atlas.glyph(look.glyph()), left, top, look.colour());
  }

  /** The whole name, then each of its words from the last, then the kind of thing that it is. */
  private static List<String> candidates(String prefix, String name, String kind) {
    List<String> names = new ArrayList<>();
    for (String word : name.split("-", -1)) {
      names.add(0, prefix + word);
    }
    names.add(0, prefix + name);

    names.add(prefix + kind);
    return names;
  }

  private boolean first(List<String> names, int tint, int left, int top) {
    for (String name : names) {
      Sprite sprite = atlas.sprite(name);
      if (sprite != null) {
        canvas.draw(sprite, left, top, Canvas.WHITE);
        Sprite tinted = atlas.sprite(name + ".tint");
        if (tinted != null) {
          canvas.draw(tinted, left, top, tint);
        }
        return true;
      }
    }
    return false;
  }
}

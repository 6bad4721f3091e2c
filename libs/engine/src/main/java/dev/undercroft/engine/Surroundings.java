package dev.undercroft.engine;

import dev.undercroft.engine.kinds.Terrain;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;

/**
 * The known tiles of a square around the player, as planes of bytes in reading order. 0 is unknown,
 * or nothing. {@link Knowledge#survey} fills it, and may do so again and again.
 */
public final class Surroundings {
  public static final byte REMEMBERED = 1;
  public static final byte VISIBLE = 2;
  public static final byte THREATENED = 3;

  public final int radius;
  public final int side;

  /** One more than the index of a tile's prop, or else of its terrain. */
  public final byte[] terrain;

  /** The code of a tile's top item. */
  public final byte[] items;

  public final byte[] sight;

  private final ToIntFunction<SeenItem> itemCodes;

  public Surroundings(int radius, ToIntFunction<SeenItem> itemCodes) {
    this.radius = radius;
    this.itemCodes = itemCodes;
    side = 2 * radius + 1;
    // The slack lets a row be written eight tiles at a time.
    terrain = new byte[side * side + Long.BYTES];
    items = new byte[terrain.length];
    sight = new byte[terrain.length];
  }

  public void clear() {
    Arrays.fill(terrain, (byte) 0);
    Arrays.fill(items, (byte) 0);
    Arrays.fill(sight, (byte) 0);
  }

  /** Where the tile so far from the player is in a plane, or -1 if it is outside the square. */
  public int place(int dx, int dy) {
    return Math.abs(dx) > radius || Math.abs(dy) > radius ? -1 : (dy + radius) * side + dx + radius;
  }

  public void putItem(int place, SeenItem item) {
    items[place] = (byte) itemCodes.applyAsInt(item);
  }

  /** Writes all that is known of one tile. */
  public void putTile(int place, Knowledge known, int x, int y) {
    Terrain ground = known.terrain(x, y);
    if (ground == null) {
      return;
    }
    terrain[place] = (byte) (Objects.requireNonNullElse(known.prop(x, y), ground).index() + 1);
    boolean visible = known.visibility(x, y) == Visibility.VISIBLE;
    sight[place] = !visible ? REMEMBERED : known.threatened(x, y) ? THREATENED : VISIBLE;
    List<SeenItem> pile = known.items(x, y);
    items[place] = (byte) (pile.isEmpty() ? 0 : itemCodes.applyAsInt(pile.get(0)));
  }
}

package dev.undercroft.engine.rules;

import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.engine.sight.BitGrid;
import dev.undercroft.engine.sight.PackedRows;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the player knows of one floor. A known tile is remembered as it truly is, unless it has
 * changed out of sight; only such tiles are kept, so an ordinary turn copies nothing.
 */
final class Memory {
  /** How a tile looked before it changed. */
  record Outdated(int x, int y, Terrain terrain, @Nullable Terrain prop, List<Item> items) {}

  record Packed(PackedRows seen, PackedRows mapped, List<Outdated> outdated, PackedRows changed) {}

  final BitGrid seen;

  /** Whether magic has shown the terrain, but not the items, of tiles that were never seen. */
  final BitGrid mapped;

  /** In reading order, so that a tile is found by bisection. */
  final List<Outdated> outdated;

  private final BitGrid changed;

  Memory(int width, int height) {
    seen = new BitGrid(width, height);
    mapped = new BitGrid(width, height);
    changed = new BitGrid(width, height);
    outdated = new ArrayList<>();
  }

  Memory(Memory other) {
    seen = other.seen.copy();
    mapped = other.mapped.copy();
    changed = other.changed.copy();
    outdated = new ArrayList<>(other.outdated);
  }

  Memory(Packed packed) {
    seen = new BitGrid(packed.seen());
    mapped = new BitGrid(packed.mapped());
    changed = new BitGrid(packed.changed());
    outdated = new ArrayList<>(packed.outdated());
  }

  Packed pack() {
    return new Packed(seen.pack(), mapped.pack(), List.copyOf(outdated), changed.pack());
  }

  boolean known(int x, int y) {
    return seen.get(x, y) || mapped.get(x, y);
  }

  /** The first known tile of row y from x eastwards, or {@code end} if there is none before it. */
  int nextKnown(int x, int y, int end) {
    return mapped.next(x, y, seen.next(x, y, end));
  }

  /** A bit for each of the eight tiles from x eastwards, the first the lowest. */
  int eightKnown(int x, int y) {
    return seen.eight(x, y) | mapped.eight(x, y);
  }

  int eightOutdated(int x, int y) {
    return changed.eight(x, y);
  }

  /** Keeps a tile's present look, because it is about to change unseen. */
  void keep(Floor floor, int x, int y) {
    if (known(x, y) && !changed.get(x, y)) {
      changed.set(x, y, true);
      outdated.add(
          placeOf(x, y),
          new Outdated(
              x, y, floor.ground.terrain(x, y), floor.ground.prop(x, y), floor.itemsAt(x, y)));
    }
  }

  @Nullable Outdated outdatedAt(int x, int y) {
    return changed.get(x, y) ? outdated.get(placeOf(x, y)) : null;
  }

  /** Where the tile is in the list, or would be. */
  private int placeOf(int x, int y) {
    int low = 0;
    int high = outdated.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      Outdated tile = outdated.get(middle);
      if (tile.y() < y || (tile.y() == y && tile.x() < x)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** For a change that the player is told of without seeing it. */
  void replace(Role was, Terrain now) {
    outdated.replaceAll(
        tile ->
            tile.terrain().role() == was
                ? new Outdated(tile.x(), tile.y(), now, tile.prop(), tile.items())
                : tile);
  }

  /** Brings the tiles that are in view up to date. */
  void refresh(Vision vision) {
    for (int i = outdated.size() - 1; i >= 0; i--) {
      Outdated tile = outdated.get(i);
      if (vision.sees(tile.x(), tile.y())) {
        changed.set(tile.x(), tile.y(), false);
        outdated.remove(i);
      }
    }
  }
}

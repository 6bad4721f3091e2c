package dev.undercroft.bots.memory;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.views.wire.Observation;
import dev.undercroft.views.wire.TileType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One floor, as far as it has been seen. */
public final class Chart {
  private final Lore lore;
  private final List<List<@Nullable Tile>> rows = new ArrayList<>();
  private final List<Tile> known = new ArrayList<>();

  private boolean showsTheWayOn;

  Chart(Lore lore) {
    this.lore = lore;
  }

  /** In the order first seen. */
  public List<Tile> known() {
    return known;
  }

  public boolean showsTheWayOn() {
    return showsTheWayOn;
  }

  Tile at(int x, int y) {
    // The neighbours of a tile just beyond the edge lie two tiles outside it.
    int row = y + 2;
    int column = x + 2;
    while (rows.size() <= row) {
      rows.add(new ArrayList<>());
    }
    List<@Nullable Tile> tiles = rows.get(row);
    while (tiles.size() <= column) {
      tiles.add(null);
    }
    Tile tile = tiles.get(column);
    if (tile == null) {
      tile = new Tile(x, y);
      tiles.set(column, tile);
    }
    return tile;
  }

  void see(Observation.VisibleTile seen, int turn, boolean underfoot) {
    Tile tile = at(seen.x(), seen.y());
    if (!tile.known()) {
      known.add(tile);
      tile.neighbours =
          Direction.ALL.stream().map(way -> at(tile.x() + way.dx(), tile.y() + way.dy())).toList();
    }
    boolean wasBare = tile.prop == null && tile.seenAt == turn - 1;
    // The tile underfoot is not named, and a button is the one feature that outlasts a step.
    tile.ground = underfoot && tile.ground == Role.BUTTON ? Role.BUTTON : roleOf(seen.type());
    showsTheWayOn |= tile.ground == Role.STAIRS_DOWN || tile.ground == Role.PORTAL;
    tile.seenAt = turn;
    tile.prop = null;
    tile.marked = false;
    tile.loot = List.of();
    if (!seen.items().isEmpty()) {
      readNames(tile, seen.items());
    }
    tile.falling = wasBare && tile.prop != null && tile.prop.falls();
  }

  void openGates() {
    for (Tile tile : known) {
      if (tile.ground == Role.GATE) {
        tile.ground = Role.DOOR;
      }
    }
  }

  private void readNames(Tile tile, List<String> names) {
    List<String> loot = new ArrayList<>();
    for (String name : names) {
      Role role = lore.roleOf(name);
      if (name.equals(Observation.MARKED_TILE)) {
        tile.marked = true;
      } else if (role == null) {
        loot.add(name);
      } else if (role.isProp()) {
        tile.prop = role;
        tile.ground = Role.FLOOR;
      } else {
        tile.ground = role;
      }
    }
    tile.loot = loot;
  }

  private static Role roleOf(TileType type) {
    return switch (type) {
      case FLOOR -> Role.FLOOR;
      case WALL -> Role.WALL;
      case DOOR -> Role.DOOR;
      case STAIRS_DOWN -> Role.STAIRS_DOWN;
      case STAIRS_UP -> Role.STAIRS_UP;
      case PORTAL -> Role.PORTAL;
    };
  }
}

package dev.undercroft.engine.rules;

import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.engine.sight.BitGrid;
import dev.undercroft.engine.sight.FieldOfView;
import dev.undercroft.engine.sight.PackedRows;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A floor's terrain and the props that stand on it, with the bit grids that follow from them. */
final class Ground {
  final int width;
  final int height;
  final BitGrid opaque;

  /** Tiles that no creature can stand on as they are. */
  final BitGrid blocked;

  /** Those of them that are only a shut door. */
  final BitGrid doors;

  private final Terrain[] kinds;
  private byte[] terrain;

  /** Copy-on-write, since the terrain is a third of a game and few turns change it. */
  private boolean sharesTerrain;

  /** A prop's index plus one. Empty on a floor that never had a prop. */
  private byte[] props;

  /** Without the bit grids, which follow from the rest. */
  record Packed(int width, int height, PackedRows terrain, PackedRows props) {}

  Ground(Ruleset ruleset, Terrain[] kinds, FloorMap map) {
    this.kinds = kinds;
    width = map.width();
    height = map.height();
    opaque = BitGrid.full(width, height);
    blocked = BitGrid.full(width, height);
    doors = new BitGrid(width, height);
    terrain = map.tiles();
    props = new byte[0];
    Terrain[] palette = map.palette().stream().map(ruleset::terrain).toArray(Terrain[]::new);
    for (int y = 0, at = 0; y < height; y++) {
      for (int x = 0; x < width; x++, at++) {
        Terrain kind = palette[terrain[at]];
        terrain[at] = (byte) kind.index();
        if (kind.role() != Role.WALL) {
          derive(x, y, kind.role(), false);
        }
      }
    }
    map.props().forEach(prop -> setProp(prop.x(), prop.y(), ruleset.terrain(prop.kind())));
  }

  Ground(Ground other) {
    kinds = other.kinds;
    width = other.width;
    height = other.height;
    opaque = other.opaque.copy();
    blocked = other.blocked.copy();
    doors = other.doors.copy();
    terrain = other.terrain;
    sharesTerrain = true;
    other.sharesTerrain = true;
    props = other.props.clone();
  }

  Ground(Terrain[] kinds, Packed packed) {
    this.kinds = kinds;
    width = packed.width();
    height = packed.height();
    opaque = BitGrid.full(width, height);
    blocked = BitGrid.full(width, height);
    doors = new BitGrid(width, height);
    terrain = packed.terrain().unpack();
    props = packed.props().unpack();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        Role role = terrain(x, y).role();
        if (role != Role.WALL) {
          derive(x, y, role, prop(x, y) != null);
        }
      }
    }
  }

  Packed pack() {
    return new Packed(width, height, new PackedRows(terrain, width), new PackedRows(props, width));
  }

  int tileBytes() {
    return terrain.length + props.length;
  }

  /** Each tile's index, in reading order. It is for reading only. */
  byte[] terrainBytes() {
    return terrain;
  }

  /** The same for {@link #props}. */
  byte[] propBytes() {
    return props;
  }

  boolean inside(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  /** The columns that are inside, as {@link BitGrid#around} lays them out. */
  int columnsAround(int x) {
    int first = Math.max(0, FieldOfView.RADIUS - x);
    int end = Math.min(FieldOfView.SIDE, width - x + FieldOfView.RADIUS);
    return (1 << end) - (1 << first);
  }

  boolean hasHadProps() {
    return props.length > 0;
  }

  /** Which of some tiles of row y hold a prop, as {@link BitGrid#around} lays them out. */
  int propsAround(int x, int y, int tiles) {
    int found = 0;
    // A prop blocks its tile, and stands on no wall.
    int doubtful = tiles & blocked.around(x, y) & ~opaque.around(x, y);
    for (int bits = doubtful; bits != 0; bits &= bits - 1) {
      if (prop(x - FieldOfView.RADIUS + Integer.numberOfTrailingZeros(bits), y) != null) {
        found |= Integer.lowestOneBit(bits);
      }
    }
    return found;
  }

  Terrain terrain(int x, int y) {
    return kinds[terrain[y * width + x]];
  }

  /** Beyond the edge is wall. */
  Role role(int x, int y) {
    return inside(x, y) ? terrain(x, y).role() : Role.WALL;
  }

  @Nullable Terrain prop(int x, int y) {
    int prop = props.length == 0 || !inside(x, y) ? 0 : props[y * width + x];
    return prop == 0 ? null : kinds[prop - 1];
  }

  void setTerrain(int x, int y, Terrain kind) {
    if (sharesTerrain) {
      terrain = terrain.clone();
      sharesTerrain = false;
    }
    terrain[y * width + x] = (byte) kind.index();
    derive(x, y, kind.role(), prop(x, y) != null);
  }

  void setProp(int x, int y, @Nullable Terrain prop) {
    if (props.length == 0) {
      props = new byte[terrain.length];
    }
    props[y * width + x] = (byte) (prop == null ? 0 : prop.index() + 1);
    derive(x, y, role(x, y), prop != null);
  }

  /** Every tile with the role, in reading order. */
  List<Position> find(Role role) {
    List<Position> found = new ArrayList<>();
    for (int at = 0; at < terrain.length; at++) {
      if (kinds[terrain[at]].role() == role) {
        found.add(new Position(at % width, at / width));
      }
    }
    return found;
  }

  void digest(MessageDigest digest) {
    digest.update(terrain);
    digest.update(props);
  }

  private void derive(int x, int y, Role role, boolean underProp) {
    opaque.set(x, y, role.blocksSight());
    blocked.set(x, y, underProp || !role.walkable());
    doors.set(x, y, role == Role.DOOR);
  }
}

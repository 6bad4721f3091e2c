package dev.undercroft.trials.keys;

import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.engine.sight.BitGrid;
import dev.undercroft.engine.sight.FieldOfView;
import dev.undercroft.trials.Making;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A floor of keys and doors, or what is known of one. Its tiles are numbered in reading order. */
final class Vault {
  static final String KEY = "key";

  final int width;
  final int height;

  /** Null where a tile is unseen. */
  final @Nullable Role[] roles;

  final int[] keys;

  Vault(int width, int height) {
    this.width = width;
    this.height = height;
    roles = new Role[width * height];
    keys = new int[width * height];
  }

  static Vault of(Knowledge known) {
    Vault vault = new Vault(known.width(), known.height());
    for (int tile = 0; tile < vault.roles.length; tile++) {
      Position at = vault.position(tile);
      Terrain terrain = known.terrain(at.x(), at.y());
      vault.roles[tile] = terrain == null ? null : terrain.role();
      vault.keys[tile] = known.items(at.x(), at.y()).size();
    }
    return vault;
  }

  static Vault of(Ruleset ruleset, FloorMap floor) {
    Vault vault = new Vault(floor.width(), floor.height());
    Arrays.setAll(
        vault.roles,
        tile -> ruleset.terrain(floor.terrain(tile % vault.width, tile / vault.width)).role());
    floor.items().forEach(key -> vault.keys[key.y() * vault.width + key.x()]++);
    return vault;
  }

  FloorMap floor(Ruleset ruleset, Making making, int start) {
    FloorMap.Builder floor =
        making.floor(ruleset, width, height).start(start % width, start / width);
    for (int tile = 0; tile < roles.length; tile++) {
      floor.terrain(tile % width, tile / width, ruleset.terrain(role(tile)));
      if (keys[tile] > 0) {
        floor.item(KEY, tile % width, tile / width);
      }
    }
    return floor.build();
  }

  /** An unseen tile counts as wall. */
  Role role(int tile) {
    Role role = roles[tile];
    return role == null ? Role.WALL : role;
  }

  Position position(int tile) {
    return new Position(tile % width, tile / width);
  }

  int tile(Position at) {
    return at.y() * width + at.x();
  }

  /** Of a tile that is not on the edge. */
  int[] around(int tile) {
    return new int[] {tile - width, tile + width, tile + 1, tile - 1};
  }

  /** 0 on the floor's edge, 1 in the gallery, 2 in the vault's wall, and more inside it. */
  int depth(int tile) {
    int x = tile % width;
    int y = tile / width;
    return Math.min(Math.min(x, width - 1 - x), Math.min(y, height - 1 - y));
  }

  /** 2 where a room's tile always is, 1 between two of those, and 0 for a pillar. */
  int oddness(int tile) {
    return tile % width % 2 + tile / width % 2;
  }

  /** A new list, in reading order. */
  List<Integer> tiles(IntPredicate test) {
    List<Integer> tiles = new ArrayList<>();
    for (int tile = 0; tile < roles.length; tile++) {
      if (test.test(tile)) {
        tiles.add(tile);
      }
    }
    return tiles;
  }

  /** What is known to block sight. */
  BitGrid opaque() {
    BitGrid opaque = new BitGrid(width, height);
    for (int tile = 0; tile < roles.length; tile++) {
      opaque.set(tile % width, tile / width, roles[tile] != null && role(tile).blocksSight());
    }
    return opaque;
  }

  /** A copy with only what can be seen from these tiles. */
  Vault seenFrom(List<Integer> viewpoints) {
    BitGrid opaque = opaque();
    BitGrid seen = new BitGrid(width, height);
    int[] rows = new int[FieldOfView.SIDE];
    for (int tile : viewpoints) {
      FieldOfView.cast(opaque, tile % width, tile / width, rows);
      seen.add(tile % width, tile / width, rows);
    }
    Vault view = new Vault(width, height);
    for (int tile = 0; tile < roles.length; tile++) {
      if (seen.get(tile % width, tile / width)) {
        view.roles[tile] = roles[tile];
        view.keys[tile] = keys[tile];
      }
    }
    return view;
  }
}

package dev.undercroft.procgen.level;

import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Step;
import dev.undercroft.engine.kinds.Terrain;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one symbol of a level stands for.
 *
 * @param ground null for plain floor
 * @param asleep null leaves it to the monster's kind
 */
record Tile(
    @Nullable Terrain ground,
    @Nullable Terrain prop,
    @Nullable String monster,
    @Nullable Boolean asleep,
    List<String> items,
    boolean player) {
  static final Tile EMPTY = new Tile(null, null, null, null, List.of(), false);

  static Tile of(Terrain terrain) {
    return EMPTY.with(terrain);
  }

  Tile with(Terrain terrain) {
    return terrain.role().isProp()
        ? new Tile(ground, terrain, monster, asleep, items, player)
        : new Tile(terrain, prop, monster, asleep, items, player);
  }

  Tile withPlayer() {
    return new Tile(ground, prop, monster, asleep, items, true);
  }

  Tile withMonster(String kind) {
    return new Tile(ground, prop, kind, asleep, items, player);
  }

  Tile sleeping(boolean sleeping) {
    return new Tile(ground, prop, monster, sleeping, items, player);
  }

  Tile withItem(String kind) {
    return new Tile(
        ground,
        prop,
        monster,
        asleep,
        Stream.concat(items.stream(), Stream.of(kind)).toList(),
        player);
  }

  Role role() {
    return ground == null ? Role.FLOOR : ground.role();
  }

  boolean hasBoulder() {
    return prop != null && prop.role() == Role.BOULDER;
  }

  /** Whether nothing that the player does can ever make it passable. */
  boolean solid() {
    return (role().step() == Step.BLOCKED && role() != Role.GATE)
        || role().step() == Step.TOGGLE_LAMP;
  }

  int occupants() {
    return (prop == null ? 0 : 1) + (monster == null ? 0 : 1) + (player ? 1 : 0);
  }
}

package dev.undercroft.bots.memory;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One tile as the bot last saw it. Each place has one such object, so identity is equality. */
public final class Tile {
  private final int x;
  private final int y;

  /** In the order of {@link Direction#ALL}; empty until the tile has been seen. */
  List<Tile> neighbours = List.of();

  Role ground = Role.WALL;
  boolean falling;
  @Nullable Role prop;
  List<String> loot = List.of();
  @Nullable Foe foe;
  boolean marked;
  int seenAt = -1;

  // Routes keeps its bookkeeping here, which spares it a hash look-up for every step.
  @Nullable Routes reachedBy;
  @Nullable Tile reachedFrom;
  int cost;

  Tile(int x, int y) {
    this.x = x;
    this.y = y;
  }

  public int x() {
    return x;
  }

  public int y() {
    return y;
  }

  public boolean known() {
    return seenAt >= 0;
  }

  /** The last turn in which it was in sight. */
  public int seenAt() {
    return seenAt;
  }

  /** How many of the tiles around it a creature could stand on. */
  public int exposure() {
    return (int) neighbours.stream().filter(Tile::open).count();
  }

  /** Wall, for a tile that was never seen. Observations do not tell open doors from shut ones. */
  public Role ground() {
    return ground;
  }

  /** Whether a rock or gem that has just fallen is about to land on this tile. */
  public boolean underRockfall() {
    return next(Direction.NORTH).falling;
  }

  public @Nullable Role prop() {
    return prop;
  }

  /** What a step onto it does, monsters aside. */
  public Step step() {
    return (prop == null ? ground : prop).step();
  }

  /** The names of the items that lie here, top first. */
  public List<String> loot() {
    return loot;
  }

  /** The monster that is here, or was when the tile went out of sight. */
  public @Nullable Foe foe() {
    return foe;
  }

  /** Whether a wound-up blow lands here after the next action. */
  public boolean marked() {
    return marked;
  }

  public List<Tile> neighbours() {
    return neighbours;
  }

  /** The next tile that way; beyond the known map, this one. */
  public Tile next(Direction way) {
    return neighbours.isEmpty() ? this : neighbours.get(Direction.ALL.indexOf(way));
  }

  /** Whether a creature could stand here, after opening a door at most. */
  public boolean open() {
    return prop == null && (ground.walkable() || ground.step() == Step.OPEN);
  }

  /** Whether standing here would show a tile that was never seen. */
  public boolean bordersUnknown() {
    // Open ground is joined by straight steps, and the straight neighbours come first.
    for (int i = 0; known() && i < Direction.STRAIGHT.size(); i++) {
      if (!neighbours.get(i).known()) {
        return true;
      }
    }
    return false;
  }

  /** The steps to another tile on open ground. */
  public int distance(Tile other) {
    return Math.max(Math.abs(x - other.x), Math.abs(y - other.y));
  }

  /** Whether the other tile lies along one of the eight directions. */
  public boolean inLineWith(Tile other) {
    int dx = Math.abs(x - other.x);
    int dy = Math.abs(y - other.y);
    return dx == 0 || dy == 0 || dx == dy;
  }

  public Direction towards(Tile other) {
    return Direction.towards(other.x - x, other.y - y);
  }

  @Override
  public String toString() {
    return x + "," + y;
  }
}

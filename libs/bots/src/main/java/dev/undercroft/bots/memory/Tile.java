package dev.undercroft.bots.memory;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Step;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One tile as the bot last saw it. Each place has one such object, so identity is equality. */
public final class Tile {
  final Chart chart;
  private final int x;
  private final int y;

  /** {@link Chart#setFoe} sets it. */
  @Nullable Foe foe;

  private List<Tile> neighbours = List.of();

  Tile(Chart chart, int x, int y) {
    this.chart = chart;
    this.x = x;
    this.y = y;
  }

  int cell() {
    return chart.cell(x, y);
  }

  /** A number for its place on the floor, never negative, which is the same in a chart's copies. */
  public int place() {
    return Chart.place(x, y);
  }

  public int x() {
    return x;
  }

  public int y() {
    return y;
  }

  public boolean known() {
    return chart.known(cell());
  }

  /** The last turn in which it was in sight. */
  public int seenAt() {
    return chart.seenAt(x, y);
  }

  /** How many of the tiles around it a creature could stand on. */
  public int exposure() {
    int open = 0;
    for (Tile next : neighbours()) {
      open += next.open() ? 1 : 0;
    }
    return open;
  }

  /** Wall, for a tile that was never seen. Observations do not tell open doors from shut ones. */
  public Role ground() {
    return chart.ground(cell());
  }

  /** Whether a rock or gem that has just fallen is about to land on this tile. */
  public boolean underRockfall() {
    return known() && chart.falling(chart.cell(x, y - 1));
  }

  public @Nullable Role prop() {
    return chart.prop(cell());
  }

  /** What a step onto it does, monsters aside. */
  public Step step() {
    Role prop = prop();
    return (prop == null ? ground() : prop).step();
  }

  /** The names of the items that lie here, top first. */
  public List<String> loot() {
    return chart.loot(cell());
  }

  /** The monster that is here, or was when the tile went out of sight. */
  public @Nullable Foe foe() {
    return foe;
  }

  /** Whether a wound-up blow lands here after the next action. */
  public boolean marked() {
    return chart.marked(cell());
  }

  /** In the order of {@link Direction#ALL}; empty until the tile has been seen. */
  public List<Tile> neighbours() {
    if (neighbours.isEmpty() && known()) {
      Tile[] around = new Tile[Direction.ALL.size()];
      Arrays.setAll(around, i -> next(Direction.ALL.get(i)));
      neighbours = List.of(around);
    }
    return neighbours;
  }

  /** The next tile that way; beyond the known map, this one. */
  public Tile next(Direction way) {
    return known() ? chart.tile(cell() + chart.offset(way)) : this;
  }

  /** Whether a creature could stand here, after opening a door at most. */
  public boolean open() {
    return prop() == null && (ground().walkable() || ground().step() == Step.OPEN);
  }

  /** Whether standing here would show a tile that was never seen. */
  public boolean bordersUnknown() {
    return chart.hasAny(cell(), Feature.FRONTIER);
  }

  /** Whether it has any of these bits of {@link Feature}. */
  public boolean hasAny(int features) {
    return chart.hasAny(cell(), features);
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

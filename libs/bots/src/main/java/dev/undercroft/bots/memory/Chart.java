package dev.undercroft.bots.memory;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.sight.BitGrid;
import dev.undercroft.engine.sight.FieldOfView;
import dev.undercroft.views.wire.Observation;
import dev.undercroft.views.wire.TileType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One floor, as far as it has been seen. It is kept in flat arrays, with a cell for each tile, so
 * that it is quick to search and to copy.
 */
@SuppressWarnings("EnumOrdinal") // Roles and passages are stored as bytes.
public final class Chart {
  /** The neighbours of a tile just beyond the edge lie two tiles outside it. */
  private static final int MARGIN = 2;

  /** Between the places of two rows. With a power of two, places would collide in a hash map. */
  private static final int ROW_OF_PLACES = 10_007;

  private static final int GROWTH = 8;
  private static final Role[] ROLES = Role.values();
  private static final byte NO_PROP = -1;

  // These share a cell's flags with the bits of Feature.
  private static final int MARKED = 1 << 6;
  private static final int FALLING = 1 << 7;

  private record Pile(List<String> names) {}

  private final Lore lore;
  private int stride;
  private int rows;
  private byte[] grounds = {};
  private byte[] props = {};
  private byte[] flags = {};
  private byte[] passages = {};

  /** One more than the turn, so that 0 is never. */
  private int[] seenAt = {};

  /** Few tiles leave it in a turn, so {@link #seenAt} is brought up to date only when they do. */
  private Sight sight = Sight.NONE;

  private @Nullable Pile[] loot = {};

  /** Each is made when it is first asked for. */
  private @Nullable Tile[] tiles = {};

  /** The tiles that had no name in their items when they were last read. */
  private BitGrid bare = new BitGrid(0, 0);

  private int[] placesKnown = new int[256];
  private int knownCount;
  private boolean showsTheWayOn;
  private int revision;
  private Routes.@Nullable Marks marks;

  Chart(Lore lore) {
    this.lore = lore;
  }

  /** A copy, without the monsters: {@link Foes} puts its own copies of them back. */
  Chart(Chart other) {
    lore = other.lore;
    stride = other.stride;
    rows = other.rows;
    grounds = other.grounds.clone();
    props = other.props.clone();
    flags = other.flags.clone();
    passages = other.passages.clone();
    seenAt = other.seenAt.clone();
    sight = other.sight;
    loot = other.loot.clone();
    tiles = new Tile[other.tiles.length];
    bare = other.bare.copy();
    placesKnown = other.placesKnown.clone();
    knownCount = other.knownCount;
    showsTheWayOn = other.showsTheWayOn;
  }

  /** In the order first seen. */
  public List<Tile> known() {
    List<Tile> known = new ArrayList<>(knownCount);
    for (int i = 0; i < knownCount; i++) {
      known.add(at(placesKnown[i]));
    }
    return known;
  }

  /** The known tiles within so many steps of any of these, in reading order. */
  public List<Tile> around(List<Tile> middles, int steps) {
    BitSet cells = new BitSet();
    for (Tile middle : middles) {
      int west = Math.max(-MARGIN, middle.x() - steps);
      int east = Math.min(stride - MARGIN - 1, middle.x() + steps);
      int south = Math.min(rows - MARGIN - 1, middle.y() + steps);
      for (int y = Math.max(-MARGIN, middle.y() - steps); y <= south; y++) {
        cells.set(cell(west, y), cell(east, y) + 1);
      }
    }
    return cells.stream().filter(this::known).mapToObj(this::tile).toList();
  }

  /** The known tiles whose ground or prop has this role, in reading order. */
  public List<Tile> all(Role role) {
    byte[] layer = role.isProp() ? props : grounds;
    List<Tile> found = new ArrayList<>();
    for (int cell = 0; cell < layer.length; cell++) {
      if (layer[cell] == role.ordinal() && known(cell)) {
        found.add(tile(cell));
      }
    }
    return found;
  }

  public boolean showsTheWayOn() {
    return showsTheWayOn;
  }

  /** The tile that has this {@link Tile#place()}. */
  public Tile at(int place) {
    return at(place % ROW_OF_PLACES - MARGIN, place / ROW_OF_PLACES - MARGIN);
  }

  Tile at(int x, int y) {
    makeRoomFor(x, y);
    return tile(cell(x, y));
  }

  static int place(int x, int y) {
    return (y + MARGIN) * ROW_OF_PLACES + x + MARGIN;
  }

  int cell(int x, int y) {
    return (y + MARGIN) * stride + x + MARGIN;
  }

  /** What a step that way adds to a cell's number. */
  int offset(Direction way) {
    return way.dy() * stride + way.dx();
  }

  Tile tile(int cell) {
    Tile tile = tiles[cell];
    if (tile == null) {
      tile = new Tile(this, cell % stride - MARGIN, cell / stride - MARGIN);
      tiles[cell] = tile;
    }
    return tile;
  }

  boolean known(int cell) {
    return seenAt[cell] != 0;
  }

  int seenAt(int x, int y) {
    return Math.max(seenAt[cell(x, y)] - 1, sight.shows(x, y) ? sight.turn() : -1);
  }

  Role ground(int cell) {
    return ROLES[grounds[cell]];
  }

  @Nullable Role prop(int cell) {
    return props[cell] == NO_PROP ? null : ROLES[props[cell]];
  }

  List<String> loot(int cell) {
    Pile pile = loot[cell];
    return pile == null ? List.of() : pile.names();
  }

  boolean marked(int cell) {
    return hasAny(cell, MARKED);
  }

  boolean falling(int cell) {
    return hasAny(cell, FALLING);
  }

  boolean hasAny(int cell, int features) {
    return (flags[cell] & features) != 0;
  }

  /** The ordinal of each cell's {@link Passage}. */
  byte[] passages() {
    return passages;
  }

  /** It goes up whenever a passage changes or a tile gains a feature. */
  int revision() {
    return revision;
  }

  BitGrid bare() {
    return bare;
  }

  Routes.Marks marks() {
    if (marks == null) {
      marks = new Routes.Marks(this);
    }
    return marks;
  }

  void see(Observation.VisibleTile seen, int turn, int playerX, int playerY) {
    makeRoomFor(seen.x(), seen.y());
    int cell = cell(seen.x(), seen.y());
    if (seen.items().isEmpty()
        && bare.get(seen.x(), seen.y())
        && ground(cell) == roleOf(seen.type())) {
      seenAt[cell] = turn + 1;
    } else {
      read(seen, cell, turn, playerX, playerY);
    }
  }

  private void read(Observation.VisibleTile seen, int cell, int turn, int playerX, int playerY) {
    int x = seen.x();
    int y = seen.y();
    boolean wasKnown = known(cell);
    boolean hadNoProp =
        props[cell] == NO_PROP && !seen.items().isEmpty() && seenAt(x, y) == turn - 1;
    seenAt[cell] = turn + 1;
    if (!wasKnown) {
      discover(x, y);
    }

    int distance = Math.max(Math.abs(x - playerX), Math.abs(y - playerY));
    // The tile underfoot is not named, and a button is the one feature that outlasts a step.
    Role ground = distance == 0 && ground(cell) == Role.BUTTON ? Role.BUTTON : roleOf(seen.type());
    showsTheWayOn |= ground == Role.STAIRS_DOWN || ground == Role.PORTAL;
    Role prop = null;
    boolean marked = false;
    List<String> items = null;
    for (int i = 0; i < seen.items().size(); i++) {
      String name = seen.items().get(i);
      Role role = lore.roleOf(name);
      if (name.equals(Observation.MARKED_TILE)) {
        marked = true;
      } else if (role == null) {
        items = items == null ? new ArrayList<>(2) : items;
        items.add(name);
      } else if (role.isProp()) {
        prop = role;
        ground = Role.FLOOR;
      } else {
        ground = role;
      }
    }

    props[cell] = prop == null ? NO_PROP : (byte) prop.ordinal();
    setGround(cell, ground);
    set(cell, MARKED, marked);
    set(cell, FALLING, hadNoProp && prop != null && prop.falls());
    setFeature(cell, Feature.GEM, prop == Role.GEM);
    loot[cell] = items == null ? null : new Pile(items);
    setFeature(cell, Feature.LOOT, items != null);
    // Next to the player even unseen tiles are listed, as walls, so those are read again later.
    boolean plain = seen.items().isEmpty();
    if (!plain || distance > 1) {
      bare.set(x, y, plain);
    }
  }

  /** Notes that every tile in sight was seen, those that were not read too. */
  void seeTheRest(Sight now) {
    int first = cell(sight.x() - FieldOfView.RADIUS, sight.y() - FieldOfView.RADIUS);
    for (int row = 0; row < FieldOfView.SIDE; row++, first += stride) {
      for (int bits = sight.lostTo(now, row); bits != 0; bits &= bits - 1) {
        int cell = first + Integer.numberOfTrailingZeros(bits);
        seenAt[cell] = Math.max(seenAt[cell], sight.turn() + 1);
      }
    }
    sight = now;
  }

  void openGates() {
    for (int cell = 0; cell < grounds.length; cell++) {
      if (ground(cell) == Role.GATE) {
        setGround(cell, Role.DOOR);
      }
    }
  }

  void setFoe(Tile tile, @Nullable Foe foe) {
    int cell = tile.cell();
    tile.foe = foe;
    setFeature(cell, Feature.FOE, foe != null);
    derivePassage(cell);
  }

  /** Grows, if need be, to hold this tile and its neighbours. */
  void makeRoomFor(int x, int y) {
    if (x + MARGIN + 1 >= stride || y + MARGIN + 1 >= rows) {
      grow(Math.max(stride, roundUp(x + MARGIN + 2)), Math.max(rows, roundUp(y + MARGIN + 2)));
    }
  }

  private static int roundUp(int length) {
    return (length + GROWTH - 1) / GROWTH * GROWTH;
  }

  private void grow(int newStride, int newRows) {
    int cells = newStride * newRows;
    grounds = movedTo(filled(cells, (byte) Role.WALL.ordinal()), grounds, newStride);
    props = movedTo(filled(cells, NO_PROP), props, newStride);
    flags = movedTo(new byte[cells], flags, newStride);
    passages = movedTo(filled(cells, (byte) Passage.BLOCKED.ordinal()), passages, newStride);
    seenAt = movedTo(new int[cells], seenAt, newStride);
    loot = movedTo(new Pile[cells], loot, newStride);
    tiles = movedTo(new Tile[cells], tiles, newStride);
    stride = newStride;
    rows = newRows;
    bare = new BitGrid(stride, rows);
    marks = null;
    revision++;
  }

  private <A> A movedTo(A larger, A array, int newStride) {
    for (int row = 0; row < rows; row++) {
      System.arraycopy(array, row * stride, larger, row * newStride, stride);
    }
    return larger;
  }

  private static byte[] filled(int length, byte value) {
    byte[] bytes = new byte[length];
    Arrays.fill(bytes, value);
    return bytes;
  }

  private void discover(int x, int y) {
    if (knownCount == placesKnown.length) {
      placesKnown = Arrays.copyOf(placesKnown, 2 * knownCount);
    }
    placesKnown[knownCount++] = place(x, y);
    int cell = cell(x, y);
    deriveFrontier(cell);
    deriveFrontier(cell - stride);
    deriveFrontier(cell + stride);
    deriveFrontier(cell - 1);
    deriveFrontier(cell + 1);
  }

  /** Open ground is joined by straight steps, so only the straight neighbours count. */
  private void deriveFrontier(int cell) {
    if (known(cell)) {
      boolean surrounded =
          known(cell - stride) && known(cell + stride) && known(cell - 1) && known(cell + 1);
      // No route led to a tile that was unknown, so its passage alone decides on a new revision.
      set(cell, Feature.FRONTIER, !surrounded);
    }
  }

  private void setGround(int cell, Role ground) {
    if (ground == Role.LAMP && ground(cell) != Role.LAMP) {
      Direction.ALL.forEach(way -> setFeature(cell + offset(way), Feature.BY_A_LAMP, true));
    }
    grounds[cell] = (byte) ground.ordinal();
    setFeature(cell, Feature.EXIT, ground == Role.STAIRS_DOWN || ground == Role.PORTAL);
    derivePassage(cell);
  }

  private void derivePassage(int cell) {
    byte passage = (byte) Passage.of(ground(cell), prop(cell), hasAny(cell, Feature.FOE)).ordinal();
    if (passages[cell] != passage) {
      passages[cell] = passage;
      revision++;
    }
  }

  private void setFeature(int cell, int feature, boolean present) {
    if (present && !hasAny(cell, feature)) {
      revision++;
    }
    set(cell, feature, present);
  }

  private void set(int cell, int flag, boolean value) {
    flags[cell] = (byte) (value ? flags[cell] | flag : flags[cell] & ~flag);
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

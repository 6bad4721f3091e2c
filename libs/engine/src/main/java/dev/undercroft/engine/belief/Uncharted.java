package dev.undercroft.engine.belief;

import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Placement;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.engine.sight.FieldOfView;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A floor's whole terrain. The unknown tiles are those of a sample floor, mirrored at random and
 * joined to the known ones. With no sample they are open ground.
 */
final class Uncharted {
  private static final int LONGEST_PASSAGE = 12;

  /** However much has been seen, this share of a usual floor may be left. */
  private static final int LEAST_UNSEEN_PERCENT = 10;

  private final Ruleset ruleset;
  private final Chart chart;
  private final Terrain wall;
  private final Terrain bare;
  private final Terrain[] terrain;
  private final List<Placement> items = new ArrayList<>();

  /** The open tiles that were never in view, and can be walked to. */
  final List<Integer> unseen = new ArrayList<>();

  /** The stairs down or the portal, or -1 where there was no room for them. */
  final int exit;

  Uncharted(Ruleset ruleset, KnownFloor floor, @Nullable FloorMap sample, boolean last, Dice dice) {
    this.ruleset = ruleset;
    chart = floor.chart();
    wall = ruleset.terrain(Role.WALL);
    bare = ruleset.terrain(Role.FLOOR);
    terrain = new Terrain[chart.terrain.length];
    int usuallyOpen = sample == null ? fillOpen() : overlay(sample, dice);
    int knownOpen = 0;
    int knownExit = -1;
    for (int at = chart.known.nextSetBit(0); at >= 0; at = chart.known.nextSetBit(at + 1)) {
      Terrain known = chart.terrain[at];
      terrain[at] = known == null ? wall : known;
      Role role = terrain[at].role();
      knownExit = role == Role.STAIRS_DOWN || role == Role.PORTAL ? at : knownExit;
      knownOpen += passable(at) ? 1 : 0;
      if (role == Role.FLOOR && !floor.looked().get(at) && !chart.visible.get(at)) {
        unseen.add(at);
      }
    }
    if (chart.dark) {
      clearLinesOfSight();
    } else {
      openShadows();
    }
    int mapped = unseen.size();
    join(Math.max(usuallyOpen - knownOpen, usuallyOpen * LEAST_UNSEEN_PERCENT / 100));
    exit = knownExit >= 0 || unseen.size() == mapped ? knownExit : placeExit(mapped, last, dice);
  }

  /** The terrain, and the items that lie unseen. */
  FloorMap.Builder map() {
    FloorMap.Builder map = FloorMap.builder(chart.name, chart.width, chart.height, wall);
    for (int at = 0; at < terrain.length; at++) {
      if (terrain[at].index() != wall.index()) {
        map.terrain(at % chart.width, at / chart.width, terrain[at]);
      }
    }
    items.forEach(map::item);
    int stairsUp = find(Role.STAIRS_UP);
    Position start = stairsUp < 0 ? chart.player : chart.position(stairsUp);
    return map.dark(chart.dark).start(start.x(), start.y());
  }

  boolean walkable(int at) {
    return terrain[at].role().walkable();
  }

  boolean passable(int at) {
    return walkable(at) || terrain[at].role() == Role.DOOR;
  }

  private int find(Role role) {
    for (int at = 0; at < terrain.length; at++) {
      if (terrain[at].role() == role) {
        return at;
      }
    }
    return -1;
  }

  private int fillOpen() {
    for (int at = 0; at < terrain.length; at++) {
      terrain[at] = interior(at % chart.width, at / chart.width) ? bare : wall;
    }
    return terrain.length;
  }

  /** Gives the number of the sample's open tiles. */
  private int overlay(FloorMap sample, Dice dice) {
    boolean mirrorX = dice.chance(50);
    boolean mirrorY = dice.chance(50);
    Terrain[] palette =
        sample.palette().stream().map(ruleset::terrain).map(this::plain).toArray(Terrain[]::new);
    byte[] tiles = sample.tiles();
    int open = 0;
    for (int y = 0, at = 0; y < chart.height; y++) {
      for (int x = 0; x < chart.width; x++, at++) {
        int to = mirrored(x, y, mirrorX, mirrorY);
        terrain[to] = palette[tiles[at]];
        open += passable(to) ? 1 : 0;
      }
    }
    for (Placement item : sample.items()) {
      int at = mirrored(item.x(), item.y(), mirrorX, mirrorY);
      if (!chart.known.get(at)) {
        items.add(new Placement(item.kind(), at % chart.width, at / chart.width));
      }
    }
    return open;
  }

  private int mirrored(int x, int y, boolean mirrorX, boolean mirrorY) {
    return chart.index(mirrorX ? chart.width - 1 - x : x, mirrorY ? chart.height - 1 - y : y);
  }

  /** Half a vault or a second pair of stairs would mislead, and a lit lamp would have shown. */
  private Terrain plain(Terrain kind) {
    return switch (kind.role()) {
      case FLOOR, WALL, WINDOW, DOOR, TRAP, LAMP -> kind;
      case LOCKED_DOOR, GATE -> wall;
      default -> bare;
    };
  }

  /** A wall beside ground that is in view is seen too, so an unknown tile there is no wall. */
  private void openShadows() {
    Position from = chart.player;
    for (int at = chart.visible.nextSetBit(0); at >= 0; at = chart.visible.nextSetBit(at + 1)) {
      for (int i = 0; !terrain[at].role().blocksSight() && i < Direction.ALL.size(); i++) {
        int x = at % chart.width + Direction.ALL.get(i).dx();
        int y = at / chart.width + Direction.ALL.get(i).dy();
        if (unknown(x, y)
            && FieldOfView.within(FieldOfView.RADIUS, x - from.x(), y - from.y())
            && terrain[chart.index(x, y)].role().blocksSight()) {
          terrain[chart.index(x, y)] = bare;
        }
      }
    }
  }

  /** In the dark, a lit tile is seen across tiles that are not. */
  private void clearLinesOfSight() {
    Position from = chart.player;
    for (int at = chart.visible.nextSetBit(0); at >= 0; at = chart.visible.nextSetBit(at + 1)) {
      Position to = chart.position(at);
      int steps = from.distance(to);
      for (int step = 1; step < steps; step++) {
        int x = from.x() + Math.floorDiv(2 * (to.x() - from.x()) * step + steps, 2 * steps);
        int y = from.y() + Math.floorDiv(2 * (to.y() - from.y()) * step + steps, 2 * steps);
        if (unknown(x, y)) {
          terrain[chart.index(x, y)] = bare;
        }
      }
    }
  }

  /**
   * Floods the unknown from the edge of the known until so many open tiles are reached. Where the
   * open ground runs out first, it tunnels to the nearest that is left.
   */
  private void join(int wanted) {
    var flood = new Flood();
    for (int at = chart.known.nextSetBit(0); at >= 0; at = chart.known.nextSetBit(at + 1)) {
      if (passable(at)) {
        leadOn(at % chart.width, at / chart.width);
        flood.spread(at);
      }
    }
    for (int taken = 0; taken < wanted; ) {
      if (flood.opened < flood.open.size()) {
        int at = flood.open.get(flood.opened++);
        taken++;
        if (terrain[at].role() == Role.FLOOR) {
          unseen.add(at);
        }
        flood.dig(flood.before[at]);
        flood.spread(at);
      } else if (flood.walled < flood.walls.size()) {
        flood.spread(flood.walls.get(flood.walled++));
      } else {
        return;
      }
    }
  }

  /** A door or a corridor leads somewhere, so it goes straight on until it meets open ground. */
  private void leadOn(int x, int y) {
    for (int i = 0; i < Direction.STRAIGHT.size(); i++) {
      int dx = Direction.STRAIGHT.get(i).dx();
      int dy = Direction.STRAIGHT.get(i).dy();
      if (unknown(x + dx, y + dy) && knownWall(x + dy, y + dx) && knownWall(x - dy, y - dx)) {
        for (int step = 1; step <= LONGEST_PASSAGE; step++) {
          int toX = x + dx * step;
          int toY = y + dy * step;
          if (!unknown(toX, toY) || passable(chart.index(toX, toY))) {
            break;
          }
          terrain[chart.index(toX, toY)] = bare;
        }
      }
    }
  }

  /** Generators put it far from the start, so it goes in the farther half of what is unseen. */
  private int placeExit(int mapped, boolean last, Dice dice) {
    Role role = last ? Role.PORTAL : Role.STAIRS_DOWN;
    if (ruleset.terrains().stream().noneMatch(kind -> kind.role() == role)) {
      return -1;
    }
    int at = unseen.get(dice.between((mapped + unseen.size()) / 2, unseen.size() - 1));
    terrain[at] = ruleset.terrain(role);
    return at;
  }

  private boolean interior(int x, int y) {
    return x > 0 && y > 0 && x < chart.width - 1 && y < chart.height - 1;
  }

  private boolean unknown(int x, int y) {
    return interior(x, y) && chart.terrain[chart.index(x, y)] == null;
  }

  private boolean knownWall(int x, int y) {
    return chart.inside(x, y) && !unknown(x, y) && !passable(chart.index(x, y));
  }

  /** A breadth-first search of the unknown tiles, which queues open ground and walls apart. */
  private final class Flood {
    final List<Integer> open = new ArrayList<>();
    final List<Integer> walls = new ArrayList<>();
    final int[] before = new int[terrain.length];
    private final BitSet reached = new BitSet(terrain.length);
    int opened;
    int walled;

    void spread(int from) {
      int x = from % chart.width;
      int y = from / chart.width;
      reach(x, y - 1, from);
      reach(x, y + 1, from);
      reach(x + 1, y, from);
      reach(x - 1, y, from);
    }

    /** Opens the walls by which the search came to this tile. */
    void dig(int last) {
      for (int at = last; !passable(at); at = before[at]) {
        terrain[at] = bare;
      }
    }

    private void reach(int x, int y, int from) {
      int at = chart.index(x, y);
      if (unknown(x, y) && !reached.get(at)) {
        reached.set(at);
        before[at] = from;
        (passable(at) ? open : walls).add(at);
      }
    }
  }
}

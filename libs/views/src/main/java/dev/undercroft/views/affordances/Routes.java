package dev.undercroft.views.affordances;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Track;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Stage;
import dev.undercroft.engine.kinds.Step;
import dev.undercroft.views.scene.Hazards;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest ways from the player over known tiles, worked out only as far as is asked. A way may
 * end by bumping a monster, a lamp or a locked door. It is rough if it springs a trap or smashes
 * something, which is the last resort. Off the guided track a way only walks: it neither digs,
 * smashes, collects gems nor steps around a blow that is about to land.
 */
final class Routes {
  private static final int ROUGH = 1000;
  private static final int UNDER_A_ROCK = 20;
  private static final int DIGGING = 3;
  private static final int SHUT = -1;

  /** Whether the way, and the macro that follows it, may do more than walk. */
  final boolean guided;

  private final Knowledge known;
  private final Hazards hazards;
  private final List<Direction> ways;
  private final int width;
  private final int height;
  private final int start;
  private final int[] costs;
  private final int[] previous;
  private final BitSet rough = new BitSet();
  private final BitSet settled = new BitSet();
  private final List<Position> nearestFirst = new ArrayList<>();

  /** Each entry is a cost in its high half and a tile in its low half. */
  private final PriorityQueue<Long> open = new PriorityQueue<>();

  Routes(Knowledge known, Track track) {
    guided = track == Track.GUIDED;
    this.known = known;
    hazards = Hazards.of(known);
    ways = Direction.allowed(known.options().fourWay());
    width = known.width();
    height = known.height();
    PlayerState player = known.player();
    start = player.y() * width + player.x();
    costs = new int[width * height];
    previous = new int[costs.length];
    Arrays.fill(costs, Integer.MAX_VALUE);
    costs[start] = 0;
    open.add((long) start);
  }

  boolean reaches(Position tile) {
    if (known.terrain(tile.x(), tile.y()) == null) {
      return false;
    }
    boolean more = true;
    while (more && !settled.get(index(tile))) {
      more = settleNext();
    }
    return settled.get(index(tile));
  }

  boolean reachesSmoothly(Position tile) {
    return reaches(tile) && !isRough(tile);
  }

  boolean isRough(Position reached) {
    return rough.get(index(reached));
  }

  int cost(Position reached) {
    return costs[index(reached)];
  }

  /** The nearest wanted tile that costs no more than the limit. */
  @Nullable Position nearest(Predicate<Position> wanted, int limit) {
    for (int i = 0; i < nearestFirst.size() || settleNext(); i++) {
      Position tile = nearestFirst.get(i);
      if (cost(tile) > limit) {
        return null;
      }
      if (wanted.test(tile)) {
        return tile;
      }
    }
    return null;
  }

  /** The tiles to step on, without the player's own. */
  Deque<Position> path(Position reached) {
    Deque<Position> path = new ArrayDeque<>();
    for (int at = index(reached); at != start; at = previous[at]) {
      path.push(new Position(at % width, at / width));
    }
    return path;
  }

  /** The tile from which the way steps onto this one. */
  Position before(Position reached) {
    int at = previous[index(reached)];
    return new Position(at % width, at / width);
  }

  /** Whether a step towards the tile leaves the player standing on it, at once or in the end. */
  boolean isStandable(Position tile) {
    return known.monster(tile.x(), tile.y()) == null && !endsInABump(known, tile);
  }

  /** A lamp cannot be stood on, and no way spends a key unasked. */
  static boolean endsInABump(Knowledge known, Position tile) {
    Step step = known.role(tile.x(), tile.y()).step();
    return step == Step.TOGGLE_LAMP || step == Step.UNLOCK;
  }

  private boolean settleNext() {
    while (!open.isEmpty()) {
      int at = open.remove().intValue();
      if (!settled.get(at)) {
        settled.set(at);
        Position tile = new Position(at % width, at / width);
        nearestFirst.add(tile);
        if (isStandable(tile)) {
          spreadFrom(tile);
        }
        return true;
      }
    }
    return false;
  }

  private void spreadFrom(Position from) {
    int least = cost(from) + 1;
    for (int i = 0; i < ways.size(); i++) {
      int x = from.x() + ways.get(i).dx();
      int y = from.y() + ways.get(i).dy();
      // Looking a tile up is most of the search's cost, and most tiles can get no cheaper.
      if (x >= 0 && x < width && y >= 0 && y < height && costs[y * width + x] > least) {
        relax(from, ways.get(i));
      }
    }
  }

  private void relax(Position from, Direction way) {
    Position to = from.step(way);
    int price = price(known.role(to.x(), to.y()));
    if (price == SHUT) {
      costs[index(to)] = SHUT;
      return;
    }
    if (guided && index(from) == start && hazards.at(to.x(), to.y()) && isStandable(to)) {
      return;
    }
    boolean undermines =
        way == Direction.SOUTH
            && known.role(from.x(), from.y() - 1).falls()
            && known.ruleset().rules().has(Stage.ROCKS_FALL);
    int cost = cost(from) + price + (undermines ? UNDER_A_ROCK : 0);
    if (known.monster(to.x(), to.y()) != null) {
      cost = cost(from) + 1;
      price = 1;
    }
    if (cost < costs[index(to)]) {
      costs[index(to)] = cost;
      previous[index(to)] = index(from);
      rough.set(index(to), price == ROUGH || isRough(from));
      open.add((long) cost << Integer.SIZE | index(to));
    }
  }

  private int price(Role role) {
    return switch (role.step()) {
      case BLOCKED, PULL -> SHUT;
      case PUSH -> guided && known.smashes(role) ? ROUGH : SHUT;
      case SPRING -> ROUGH;
      case DIG -> guided ? DIGGING : SHUT;
      case COLLECT -> guided ? 1 : SHUT;
      case OPEN -> 2;
      case WALK, UNLOCK, TOGGLE_LAMP -> 1;
    };
  }

  private int index(Position tile) {
    return tile.y() * width + tile.x();
  }
}

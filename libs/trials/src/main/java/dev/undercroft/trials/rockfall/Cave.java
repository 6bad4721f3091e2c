package dev.undercroft.trials.rockfall;

import static dev.undercroft.trials.planning.Tiles.east;
import static dev.undercroft.trials.planning.Tiles.north;
import static dev.undercroft.trials.planning.Tiles.south;
import static dev.undercroft.trials.planning.Tiles.west;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.trials.Walks;
import dev.undercroft.trials.planning.Option;
import dev.undercroft.trials.planning.State;
import dev.undercroft.trials.planning.Tiles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The engine's rules of digging and gravity, on bitboards.
 *
 * @param floor every tile that is not wall
 * @param falling the rocks and gems that fell or rolled in the last turn
 */
record Cave(long floor, long dirt, long rocks, long gems, long falling, long player)
    implements State<Cave> {
  /** A gem outweighs any walk, and a rock in the way outweighs a walk round it. */
  private static final int TURNS_A_GEM = 60;

  private static final int TURNS_A_BLOCKAGE = 20;

  static Cave of(Knowledge known) {
    long player = Tiles.of(Walks.here(known));
    long falling = 0;
    for (Event event : known.events()) {
      // What left the player's own tile was pushed, and a push is not a fall.
      if (event instanceof Event.PropMoved moved
          && Tiles.of(new Position(moved.fromX(), moved.fromY())) != player) {
        falling |= Tiles.of(new Position(moved.toX(), moved.toY()));
      }
    }
    long dirt = Tiles.of(known, Role.DIRT);
    return new Cave(
        Tiles.of(known, Role.FLOOR) | dirt,
        dirt,
        Tiles.of(known, Role.ROCK),
        Tiles.of(known, Role.GEM),
        falling,
        player);
  }

  @Override
  public long open() {
    return floor & ~(dirt | rocks | gems);
  }

  @Override
  public boolean solved() {
    return gems == 0;
  }

  @Override
  public int estimate() {
    if (solved()) {
      return 0;
    }
    int nearest = Tiles.distance(player, gems, floor & ~rocks);
    return TURNS_A_GEM * Long.bitCount(gems)
        + (nearest >= 0 ? nearest : TURNS_A_BLOCKAGE + Tiles.distance(player, gems, floor));
  }

  @Override
  public List<Option<Cave>> options(boolean exact) {
    return Digging.options(this, exact);
  }

  /** While nothing can move, a rough search asks only which part of the cave the player is in. */
  @Override
  public long key(boolean exact) {
    long things = Tiles.hash(Tiles.hash(Tiles.hash(Tiles.hash(0, dirt), rocks), gems), falling);
    return Tiles.hash(things, exact || !still() ? player : Tiles.flood(player, open()));
  }

  /** Whether nothing will move, wherever the player walks. */
  boolean still() {
    return falling == 0 && unsteady(open()) == 0;
  }

  /** Whether nothing will move while the player waits. */
  boolean paused() {
    return falling == 0 && unsteady(open() & ~player) == 0;
  }

  /** Whether some gem is behind rocks that can never move again. */
  boolean sealed() {
    long walls = ~floor;
    long grounded = rocks & ~north(floor);
    long besideWall = ~(east(floor) & west(floor));
    long stuck = grounded & (besideWall | east(grounded) | west(grounded));
    return stuck != 0 && (gems & ~Tiles.flood(player, ~(walls | stuck))) != 0;
  }

  Cave withPlayer(long tile) {
    return new Cave(floor, dirt, rocks, gems, falling, tile);
  }

  boolean canStep(Direction way) {
    long to = Tiles.ahead(player, way);
    return (to & rocks) == 0
        ? (to & floor) != 0
        : way.dy() == 0 && (Tiles.ahead(to, way) & open()) != 0;
  }

  /** One turn with a step that {@link #canStep} allows; null if the player dies. */
  @Nullable Cave step(Direction way) {
    long to = Tiles.ahead(player, way);
    long pushed = to & rocks;
    Cave after =
        new Cave(
            floor,
            dirt & ~to,
            rocks ^ pushed ^ Tiles.ahead(pushed, way),
            gems & ~to,
            falling & ~to,
            to);
    return after.solved() ? after : after.fall();
  }

  /** One turn of gravity; null if the player dies. */
  @Nullable Cave fall() {
    if ((south(falling) & player) != 0) {
      return null;
    }
    long empty = open() & ~player;
    long loose = rocks | gems;
    long newGems = gems;
    long moved = 0;
    // A move can set off only what is in the same row or above, so lower rows are skipped.
    long first = Long.highestOneBit(unsteady(empty));
    int lowest = first == 0 ? -1 : Long.numberOfTrailingZeros(first) / Tiles.ROW;
    for (int y = lowest; y >= 0; y--) {
      for (long row = loose & (0xFFL << (y * Tiles.ROW)); row != 0; row &= row - 1) {
        long from = Long.lowestOneBit(row);
        long to = destination(from, loose, empty);
        if (to != 0) {
          empty ^= from | to;
          loose ^= from | to;
          newGems ^= (newGems & from) == 0 ? 0 : from | to;
          moved |= to;
        }
      }
    }
    return new Cave(floor, dirt, loose & ~newGems, newGems, moved, player);
  }

  private static long destination(long from, long loose, long empty) {
    if ((south(from) & empty) != 0) {
      return south(from);
    }
    long drops = (south(from) & loose) == 0 ? 0 : empty & north(empty);
    return (west(from) & drops) != 0 ? west(from) : east(from) & drops;
  }

  private long unsteady(long empty) {
    long loose = rocks | gems;
    long drops = empty & north(empty);
    return loose & (north(empty) | (north(loose) & (east(drops) | west(drops))));
  }
}

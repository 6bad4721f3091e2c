package dev.undercroft.procgen.finish;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Dice;
import dev.undercroft.procgen.generator.Generator;
import dev.undercroft.procgen.grid.Distances;
import dev.undercroft.procgen.grid.Grid;
import dev.undercroft.procgen.grid.Size;
import dev.undercroft.procgen.grid.Watcher;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Closes the border, joins the pieces, and puts the stairs far apart. */
public final class Finisher {
  private static final int MOST_ATTEMPTS = 40;

  /** Large maps vary little, so they get fewer attempts and hopeless settings fail soon. */
  private static final int MOST_TILES_TO_DRAW = 2_000_000;

  private static final int LEAST_OPEN_PERCENT = 25;
  private static final int LOOKS_FOR_A_START = 200;

  /** Changes a raw map before it is joined up, as by stamping vaults into it. */
  public interface Alteration {
    Alteration NONE = (grid, dice) -> new BitSet();

    /** Returns the tiles that must stay open and hold no stairs; null if the map has no room. */
    @Nullable BitSet apply(Grid grid, Dice dice);
  }

  private Finisher() {}

  /** Draws again while a map is too cramped, up to a bound. */
  public static Layout make(
      Generator generator, Size size, Alteration alteration, Dice dice, Watcher watcher) {
    int attempts = Math.min(MOST_ATTEMPTS, MOST_TILES_TO_DRAW / size.area());
    for (int attempt = 0; attempt < attempts; attempt++) {
      watcher.stillWorking();
      watcher.begin();
      Grid grid = generator.draw(size, dice, watcher);
      grid.closeBorder();
      BitSet kept = alteration.apply(grid, dice);
      if (kept != null && !kept.isEmpty()) {
        watcher.step("Stamp vaults", grid);
      }
      Layout layout = kept == null ? null : finish(grid, size, kept, dice, watcher);
      if (layout != null) {
        return layout;
      }
    }
    throw new BadInput(
        "these settings gave no usable "
            + size
            + " map in "
            + attempts
            + " tries: a map must be at least "
            + LEAST_OPEN_PERCENT
            + "% open, with room for its vaults and for stairs far apart");
  }

  private static @Nullable Layout finish(
      Grid grid, Size size, BitSet kept, Dice dice, Watcher watcher) {
    Distances distances = fromAStart(grid, kept, dice);
    if (distances != null && (!distances.reachesAll() || !kept.isEmpty())) {
      Tunnels.connect(grid, kept);
      watcher.step("Fill pockets and dig tunnels", grid);
      distances = fromAStart(grid, kept, dice);
    }
    if (distances == null
        || !distances.reachesAll()
        || distances.reached() * 100 < size.area() * LEAST_OPEN_PERCENT) {
      return null;
    }
    removeStrayDoors(grid, kept);
    int leastWalk = (size.longerSide() + 1) / 2;
    int down = farEnd(grid, kept, distances);
    if (distances.to(down) < leastWalk) {
      distances = new Distances(grid, down);
      down = farEnd(grid, kept, distances);
    }
    if (distances.to(down) < leastWalk) {
      return null;
    }
    int up = distances.ranked(0);
    grid.set(up, Grid.STAIRS_UP);
    grid.set(down, Grid.STAIRS_DOWN);
    watcher.step("Put the stairs far apart", grid);
    return new Layout(grid, up, down, distances);
  }

  /** The start is near one end of the map and in the open, if such a tile turns up soon. */
  private static @Nullable Distances fromAStart(Grid grid, BitSet kept, Dice dice) {
    for (int look = 0; look < LOOKS_FOR_A_START; look++) {
      boolean choosy = look < LOOKS_FOR_A_START / 2;
      boolean wide = grid.width() >= grid.height();
      int at =
          grid.at(
              coordinate(grid.width(), choosy && wide, dice),
              coordinate(grid.height(), choosy && !wide, dice));
      if (grid.get(at) == Grid.FLOOR && !kept.get(at) && (!choosy || grid.openSides(at) == 4)) {
        return new Distances(grid, at);
      }
    }
    return null;
  }

  private static int coordinate(int side, boolean nearAnEnd, Dice dice) {
    int in = 1 + dice.below(nearAnEnd ? side / 4 : side - 2);
    return dice.chance(50) ? in : side - 1 - in;
  }

  /** The farthest tile in the open; or the farthest of all, if none is nearly as far. */
  private static int farEnd(Grid grid, BitSet kept, Distances distances) {
    int cramped = -1;
    for (int rank = distances.reached() - 1; rank > 0; rank--) {
      int at = distances.ranked(rank);
      if (cramped >= 0 && distances.to(at) * 10 < distances.to(cramped) * 9) {
        break;
      }
      if (grid.get(at) == Grid.FLOOR && !kept.get(at)) {
        if (grid.openSides(at) == 4) {
          return at;
        }
        cramped = cramped < 0 ? at : cramped;
      }
    }
    return cramped < 0 ? distances.ranked(0) : cramped;
  }

  /** The border, tunnels and vaults can take away a door's frame. */
  private static void removeStrayDoors(Grid grid, BitSet kept) {
    for (int at = 0; at < grid.area(); at++) {
      if (grid.get(at) == Grid.DOOR && !kept.get(at) && !grid.isDoorway(at)) {
        grid.set(at, Grid.FLOOR);
      }
    }
  }
}

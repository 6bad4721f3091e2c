package dev.undercroft.procgen.vaults;

import dev.undercroft.engine.Dice;
import dev.undercroft.procgen.finish.Finisher;
import dev.undercroft.procgen.grid.Grid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stamps stencils into a raw map where they spoil least. Each keeps a tile of room on every side,
 * so a tunnel can always go around it.
 */
public final class Stamps implements Finisher.Alteration {
  private static final int LOOKS = 60;

  /** A stencil, and where its top left corner went. */
  public record Stamp(Stencil stencil, int left, int top) {
    boolean crowds(Stamp other) {
      return left <= other.left + other.stencil.width()
          && other.left <= left + stencil.width()
          && top <= other.top + other.stencil.height()
          && other.top <= top + stencil.height();
    }
  }

  private final List<Stencil> stencils;
  private final List<Stamp> stamps = new ArrayList<>();

  public Stamps(List<Stencil> stencils) {
    this.stencils = stencils;
  }

  /** Where they are in the latest map. */
  public List<Stamp> placed() {
    return List.copyOf(stamps);
  }

  @Override
  public @Nullable BitSet apply(Grid grid, Dice dice) {
    stamps.clear();
    var kept = new BitSet();
    for (Stencil stencil : stencils) {
      Stamp stamp = findRoom(grid, stencil, dice);
      if (stamp == null) {
        return null;
      }
      stamps.add(stamp);
      press(grid, stamp, kept);
    }
    return kept;
  }

  private @Nullable Stamp findRoom(Grid grid, Stencil stencil, Dice dice) {
    int lastLeft = grid.width() - 2 - stencil.width();
    int lastTop = grid.height() - 2 - stencil.height();
    Stamp best = null;
    int leastSpoiled = Integer.MAX_VALUE;
    for (int look = 0; look < LOOKS && Math.min(lastLeft, lastTop) >= 2; look++) {
      var stamp = new Stamp(stencil, dice.between(2, lastLeft), dice.between(2, lastTop));
      int spoiled =
          stamps.stream().anyMatch(stamp::crowds) ? Integer.MAX_VALUE : openTilesUnder(grid, stamp);
      if (spoiled < leastSpoiled) {
        leastSpoiled = spoiled;
        best = stamp;
      }
    }
    return best;
  }

  private static int openTilesUnder(Grid grid, Stamp stamp) {
    int count = 0;
    for (int y = 0; y < stamp.stencil().height(); y++) {
      for (int x = 0; x < stamp.stencil().width(); x++) {
        count += grid.open(grid.at(stamp.left() + x, stamp.top() + y)) ? 1 : 0;
      }
    }
    return count;
  }

  private static void press(Grid grid, Stamp stamp, BitSet kept) {
    Stencil stencil = stamp.stencil();
    for (int y = 0; y < stencil.height(); y++) {
      for (int x = 0; x < stencil.width(); x++) {
        int at = grid.at(stamp.left() + x, stamp.top() + y);
        char symbol = stencil.symbol(x, y);
        if (stencil.sealed() || symbol == '#') {
          grid.set(at, Grid.BEDROCK);
        } else {
          grid.set(at, symbol == '+' ? Grid.DOOR : Grid.FLOOR);
          kept.set(at);
        }
        int outwards = outwards(x, stencil.width()) + outwards(y, stencil.height()) * grid.width();
        if (symbol != '#' && outwards != 0) {
          grid.set(at + outwards, Grid.FLOOR);
          kept.set(at + outwards);
        }
      }
    }
  }

  private static int outwards(int coordinate, int side) {
    return (coordinate == side - 1 ? 1 : 0) - (coordinate == 0 ? 1 : 0);
  }
}

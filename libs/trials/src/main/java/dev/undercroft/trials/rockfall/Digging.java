package dev.undercroft.trials.rockfall;

import static dev.undercroft.trials.planning.Tiles.ahead;
import static dev.undercroft.trials.planning.Tiles.behind;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.trials.planning.Option;
import dev.undercroft.trials.planning.Tiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The choices in a cave. A rough search is patient: after each step it lets everything land, and
 * moves sooner only to save its life. Every trial has such a solution, so none needs a race.
 */
final class Digging {
  private Digging() {}

  static List<Option<Cave>> options(Cave cave, boolean exact) {
    return cave.still() ? errands(cave, exact) : steps(cave, exact);
  }

  /** One turn towards the nearest gem, unless that is death at once or seals a gem off. */
  static List<Action> greedily(Cave cave) {
    return steps(cave, true).stream()
        .filter(option -> option.next().solved() || !steps(option.next(), true).isEmpty())
        .min(Comparator.comparingInt(Option::looks))
        .map(option -> option.actions(cave))
        .orElse(List.of());
  }

  /** A walk, and then a dig, a gem or a push, nearest first. */
  private static List<Option<Cave>> errands(Cave cave, boolean exact) {
    List<Option<Cave>> options = new ArrayList<>();
    long open = cave.open();
    long unvisited = open & ~cave.player();
    long untaken = cave.dirt() | cave.gems();
    long edge = cave.player();
    for (int walked = 0; edge != 0; walked++) {
      if ((Tiles.around(edge) & (untaken | cave.rocks())) != 0) {
        for (Direction way : Direction.STRAIGHT) {
          long pushable = way.dy() == 0 ? cave.rocks() & behind(open, way) : 0;
          long targets = ahead(edge, way) & (untaken | pushable);
          untaken &= ~targets;
          for (long rest = targets; rest != 0; rest &= rest - 1) {
            long from = behind(Long.lowestOneBit(rest), way);
            add(options, from, way, walked + 1, cave.withPlayer(from).step(way), exact);
          }
        }
      }
      edge = Tiles.around(edge) & unvisited;
      unvisited ^= edge;
    }
    return options;
  }

  private static List<Option<Cave>> steps(Cave cave, boolean exact) {
    List<Option<Cave>> options = new ArrayList<>();
    for (Direction way : Direction.STRAIGHT) {
      if (cave.canStep(way)) {
        add(options, cave.player(), way, 1, cave.step(way), exact);
      }
    }
    if (!cave.paused()) {
      add(options, cave.player(), null, 1, cave.fall(), exact);
    }
    return options;
  }

  private static void add(
      List<Option<Cave>> options,
      long from,
      @Nullable Direction way,
      int turns,
      @Nullable Cave after,
      boolean exact) {
    if (after == null) {
      return;
    }
    Cave cave = after;
    int waits = 0;
    while (!exact && !cave.solved() && !cave.paused()) {
      Cave later = cave.fall();
      if (later == null) {
        break;
      }
      cave = later;
      waits++;
    }
    if (!cave.sealed()) {
      options.add(new Option<>(from, way, turns + waits, cave));
    }
  }
}

package dev.undercroft.trials.levers;

import dev.undercroft.engine.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Linear algebra over GF(2). A set of levers or gates is the bits of an int. */
final class Wiring {
  private Wiring() {}

  /** Wires every lever that is not kept, so that no lever does what some others do together. */
  static void draw(int[] wiring, int kept, int mostWires, Dice dice) {
    int count = wiring.length;
    int done = kept;
    for (int lever = 0; lever < count; lever++) {
      while ((done >> lever & 1) == 0) {
        wiring[lever] = subset(count, dice.between((mostWires + 1) / 2, mostWires), dice);
        if (solve(wiring, done, wiring[lever]).isEmpty()) {
          done |= 1 << lever;
        }
      }
    }
  }

  static int subset(int of, int size, Dice dice) {
    int set = 0;
    while (Integer.bitCount(set) < size) {
      set |= 1 << dice.below(of);
    }
    return set;
  }

  static IntStream members(int set) {
    return IntStream.range(0, Integer.SIZE).filter(bit -> (set >> bit & 1) == 1);
  }

  /** The gates that end up moved when each of these levers is pulled once. */
  static int moved(int[] wiring, int levers) {
    return members(levers).map(lever -> wiring[lever]).reduce(0, (a, b) -> a ^ b);
  }

  /** Which of the usable levers move exactly these gates, by Gaussian elimination. */
  static OptionalInt solve(int[] wiring, int usable, int gates) {
    List<Row> basis = new ArrayList<>();
    members(usable)
        .forEach(lever -> basis.add(new Row(wiring[lever], 1 << lever).reducedBy(basis)));
    Row rest = new Row(gates, 0).reducedBy(basis);
    return rest.gates() == 0 ? OptionalInt.of(rest.levers()) : OptionalInt.empty();
  }

  /** The usable lever that leaves fewest gates shut, if any leaves fewer than now. */
  static OptionalInt mostHelpful(int[] wiring, int usable, int shut) {
    return members(usable)
        .filter(lever -> Integer.bitCount(shut ^ wiring[lever]) < Integer.bitCount(shut))
        .reduce(
            (a, b) ->
                Integer.bitCount(shut ^ wiring[b]) < Integer.bitCount(shut ^ wiring[a]) ? b : a);
  }

  /** Whether hill climbing opens the way, from the start or once every lever has been tried. */
  static boolean opensGreedily(int[] wiring, int shut) {
    int all = (1 << wiring.length) - 1;
    return climbs(wiring, all, shut) || climbs(wiring, all, shut ^ moved(wiring, all));
  }

  private static boolean climbs(int[] wiring, int usable, int shut) {
    OptionalInt lever = mostHelpful(wiring, usable, shut);
    return lever.isEmpty() ? shut == 0 : climbs(wiring, usable, shut ^ wiring[lever.getAsInt()]);
  }

  private record Row(int gates, int levers) {
    Row reducedBy(List<Row> basis) {
      Row row = this;
      for (Row pivot : basis) {
        if ((row.gates & Integer.highestOneBit(pivot.gates)) != 0) {
          row = new Row(row.gates ^ pivot.gates, row.levers ^ pivot.levers);
        }
      }
      return row;
    }
  }
}

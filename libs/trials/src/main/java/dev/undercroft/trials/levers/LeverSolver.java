package dev.undercroft.trials.levers;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.trials.Strategy;
import java.util.List;
import java.util.OptionalInt;

/**
 * Tries the levers in turn until those that it knows can open the way.
 *
 * @param mostClues how many clues it can combine
 */
record LeverSolver(int mostClues) implements Strategy {
  @Override
  public List<Action> plan(Knowledge known) {
    Hall hall = Hall.of(known);
    OptionalInt levers = Wiring.solve(hall.wiring(), hall.tried(), hall.shut());
    return levers.isPresent() && cluesIn(levers.getAsInt(), hall.tried()) <= mostClues
        ? hall.pull(levers.getAsInt(), true)
        : hall.experiment();
  }

  /** Each tried lever has been pulled once, so the set can also be found from the gates' start. */
  private static int cluesIn(int levers, int tried) {
    return Integer.bitCount(levers ^ tried);
  }
}

package dev.undercroft.procgen.level;

import dev.undercroft.engine.BadInput;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes what the reading of a level finds. A game stops at the first fault; an editor reads on. */
final class Findings {
  private final boolean readsOn;
  private final Set<Inspection.Fault> faults = new LinkedHashSet<>();
  private Inspection.@Nullable Grid grid;

  private Findings(boolean readsOn) {
    this.readsOn = readsOn;
  }

  static Findings upToTheFirstFault() {
    return new Findings(false);
  }

  static Findings all() {
    return new Findings(true);
  }

  /** A fault that leaves the rest of the level readable. */
  void report(BadInput fault) {
    if (!readsOn) {
      throw fault;
    }
    Inspection.Fault found =
        fault instanceof LevelFault placed
            ? placed.fault()
            : new Inspection.Fault(null, null, String.valueOf(fault.getMessage()));
    // A tile's second fault mostly follows from its first.
    if (faults.size() < Inspection.MOST_FAULTS
        && (found.tile() == null
            || faults.stream().noneMatch(known -> Objects.equals(known.tile(), found.tile())))) {
      faults.add(found);
    }
  }

  /** Reports the fault of a step that the next ones can do without. */
  void attempt(Runnable step) {
    try {
      step.run();
    } catch (BadInput fault) {
      report(fault);
    }
  }

  void noteGrid(Supplier<Inspection.Grid> found) {
    if (readsOn) {
      grid = found.get();
    }
  }

  Inspection inspection(int count) {
    return new Inspection(count, grid, List.copyOf(faults));
  }
}

package dev.undercroft.review;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.belief.FloorSamples;
import dev.undercroft.engine.kinds.FloorPlan;
import dev.undercroft.procgen.furnish.Floors;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A few floors of each depth of a ruleset, from fixed seeds, each made when it is first picked. */
final class SampleFloors implements FloorSamples {
  private static final int EACH = 8;

  /** Large floors are slow to make, so they have fewer samples. */
  private static final int MOST_TILES = 20_000;

  /** A pack's plan may be so tight that some seeds fail. */
  private static final int SEEDS_TRIED = 20;

  private final Ruleset ruleset;
  private final Map<Integer, FloorMap> made = new ConcurrentHashMap<>();

  SampleFloors(Ruleset ruleset) {
    this.ruleset = ruleset;
  }

  boolean areOf(Ruleset other) {
    return ruleset.ref().equals(other.ref());
  }

  @Override
  public FloorMap pick(int floor, Dice dice) {
    FloorPlan plan = ruleset.floors().get(floor - 1);
    int sample =
        dice.below(Math.max(1, Math.min(EACH, MOST_TILES / (plan.width() * plan.height()))));
    return made.computeIfAbsent(floor * EACH + sample, unused -> make(floor, sample));
  }

  private FloorMap make(int floor, int sample) {
    for (int attempt = 1; ; attempt++) {
      try {
        return Floors.make(ruleset, "sample-" + sample + "-" + attempt, floor, Set.of());
      } catch (BadInput e) {
        if (attempt == SEEDS_TRIED) {
          throw e;
        }
      }
    }
  }
}

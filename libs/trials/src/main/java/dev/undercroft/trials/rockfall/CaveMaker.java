package dev.undercroft.trials.rockfall;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.trials.planning.Line;
import dev.undercroft.trials.planning.Planner;
import dev.undercroft.trials.planning.Tiles;
import java.util.Collections;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Grows a cave from one gem by hill climbing, and keeps only changes that leave it solvable. First
 * it adds detours, while the cave is cheap to search, and then the other gems and false trails. If
 * its work is spent before the cave fits the level, it takes the nearest.
 */
final class CaveMaker {
  /**
   * What a level asks for.
   *
   * @param tiles how many are not wall
   * @param rocks at most
   * @param dirt at most
   * @param detours how often the option that looks best must be passed over
   * @param positions how many a search that prefers those options sees before it wins, at least
   */
  record Level(
      int width,
      int height,
      int tiles,
      int gems,
      int rocks,
      int dirt,
      int detours,
      int positions) {}

  /** A cave and its win. */
  record Draft(Cave cave, Line<Cave> win, int detours, int positions) {}

  private static final int MOST_TURNS = 110;

  /** In positions searched. */
  private static final int WORK_ON_DETOURS = 65_000;

  private static final int MOST_WORK = 100_000;
  private static final int COST_OF_A_CHANGE = 2;
  private static final int COST_OF_A_RACE = 1_000;

  /** A climb ends after so many changes that did not help. */
  private static final int PATIENCE = 2_000;

  private static final Planner RACER = new Planner(24);

  private final Level level;
  private final Mutations mutations;
  private int work;

  CaveMaker(Level level, Dice dice) {
    this.level = level;
    mutations = new Mutations(level, dice);
  }

  Draft make() {
    Draft best = grown();
    while (misfit(best) > 0 && work < WORK_ON_DETOURS) {
      Draft other = grown();
      best = misfit(other) < misfit(best) ? other : best;
    }
    return best;
  }

  private Draft grown() {
    Cave bare = mutations.bare();
    Line<Cave> walk = Line.from(bare).then(bare.options(false).get(0));
    Draft core = climb(new Draft(bare, walk, 0, 1), this::misfitOfCore, WORK_ON_DETOURS);
    return climb(core, this::misfit, MOST_WORK);
  }

  private Draft climb(Draft start, ToIntFunction<Draft> misfit, int mostWork) {
    Draft best = start;
    int least = misfit.applyAsInt(best);
    for (int stale = 0; least > 0 && stale < PATIENCE && work < mostWork; stale++) {
      Draft draft = changed(best);
      int its = draft == null ? Integer.MAX_VALUE : misfit.applyAsInt(draft);
      if (draft != null && its <= least) {
        stale = its < least ? 0 : stale;
        best = draft;
        least = its;
      }
    }
    return best;
  }

  /** Null unless the changed cave is at rest, and is solved by a search not much larger. */
  private @Nullable Draft changed(Draft draft) {
    work += COST_OF_A_CHANGE;
    Cave cave = mutations.of(draft.cave());
    if (cave.equals(draft.cave()) || !cave.still() || !Tiles.connected(cave.floor())) {
      return null;
    }
    Detours found =
        Detours.of(
            cave, Math.min(level.detours(), draft.detours() + 4), 2 * draft.positions() + 60);
    work += found.positions();
    Line<Cave> win = found.win();
    return win == null || win.turns() > MOST_TURNS
        ? null
        : new Draft(cave, win, found.count(), found.positions());
  }

  /** Of two with as many detours, the longer and narrower is the better one to go on from. */
  private int misfitOfCore(Draft draft) {
    int lacking = level.detours() - draft.detours();
    return lacking == 0
        ? 0
        : MOST_TURNS + 80 * lacking + draft.positions() / 20 - draft.win().depth();
  }

  private int misfit(Draft draft) {
    Cave cave = draft.cave();
    int misfit =
        200 * (level.detours() - draft.detours())
            + 10 * (level.gems() - Long.bitCount(cave.gems()))
            + 100 * Math.max(0, level.positions() - draft.positions()) / level.positions()
            + (cave.rocks() == 0 ? 10 : 0);
    return misfit == 0 && fallsToARace(draft) ? 1 : misfit;
  }

  /** Whether slipping past what is still falling would skip much of the puzzle. */
  private boolean fallsToARace(Draft draft) {
    work += COST_OF_A_RACE;
    Line<Cave> patient =
        Planner.SOLVER.search(draft.cave(), false, Integer.MAX_VALUE).orElse(draft.win());
    int steps = patient.turns() - Collections.frequency(patient.actions(), Action.WAIT);
    return RACER.search(draft.cave(), true, steps * 3 / 4).isPresent();
  }
}

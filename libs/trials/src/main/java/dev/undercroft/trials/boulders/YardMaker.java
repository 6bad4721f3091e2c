package dev.undercroft.trials.boulders;

import dev.undercroft.engine.Dice;
import dev.undercroft.trials.planning.Line;
import dev.undercroft.trials.planning.Planner;
import dev.undercroft.trials.planning.Tiles;

/**
 * Pulls the boulders off their buttons, breadth first, so that every start is solvable and its
 * fewest pushes are known. It changes the room by hill climbing until a start fits the level, or
 * until its work is spent, when it takes the nearest.
 */
final class YardMaker {
  /**
   * What a level asks for.
   *
   * @param tiles how many are not wall, before the room is changed
   * @param pushes the fewest that win
   * @param detours half of the pushes beyond those that lone boulders would need
   */
  record Level(int width, int height, int tiles, int boulders, int pushes, int detours) {}

  /** A start, and how far it is from what the level asks for: 0 if it fits. */
  record Draft(Yard yard, int misfit) {}

  private static final int MOST_TURNS = 120;

  /** In positions searched. */
  private static final int MOST_WORK = 450_000;

  private static final int COST_OF_A_ROOM = 100;
  private static final int COST_OF_SOLVING = 5_000;

  /** After so many changes that did not help, it starts on a new room. */
  private static final int PATIENCE = 60;

  private static final int UNFIT = 1_000;

  private final Level level;
  private final Dice dice;
  private final long box;
  private final Pulls pulls = new Pulls();
  private int work;

  YardMaker(Level level, Dice dice) {
    this.level = level;
    this.dice = dice;
    box = Tiles.box(level.width(), level.height());
  }

  Draft make() {
    Draft best = plain();
    Draft current = best;
    int stale = 0;
    while (best.misfit() > 0 && work < MOST_WORK) {
      boolean afresh = current.misfit() >= level.pushes() || stale > PATIENCE;
      Draft draft = bestStart(afresh ? newRoom() : changed(current.yard().room()));
      stale = afresh || draft.misfit() < current.misfit() ? 0 : stale + 1;
      current = afresh || draft.misfit() <= current.misfit() ? draft : current;
      best = current.misfit() < best.misfit() ? current : best;
    }
    return best.misfit() == 0 ? best : new Draft(shortened(best.yard()), best.misfit());
  }

  /** The earliest position of its solution from which the rest is not too long. */
  private static Yard shortened(Yard yard) {
    Line<Yard> win = Planner.SOLVER.search(yard, false, Integer.MAX_VALUE).orElseThrow();
    Yard start = yard;
    for (Line<Yard> line = win;
        line != null && win.turns() - line.turns() <= MOST_TURNS;
        line = line.before()) {
      start = line.end();
    }
    return start;
  }

  /** The draft to beat: an open room with each boulder one push from its button. */
  private Draft plain() {
    long buttons = Tiles.box(level.boulders(), 1);
    Yard yard = new Yard(new Room(box, buttons), Tiles.south(buttons), Long.highestOneBit(box));
    return new Draft(yard, UNFIT);
  }

  private Room newRoom() {
    return withButtons(Tiles.carve(box, level.tiles(), dice), 0);
  }

  /** Moves a button or a wall. */
  private Room changed(Room room) {
    if (dice.chance(30)) {
      return withButtons(room.floor, room.buttons ^ Tiles.pick(room.buttons, dice));
    }
    long opened = room.floor | Tiles.pick(Tiles.around(room.floor) & box & ~room.floor, dice);
    long floor = Tiles.carve(opened, level.tiles(), dice);
    return withButtons(floor, room.buttons & floor);
  }

  /** Half go beside another, since buttons that crowd must be filled in the right order. */
  private Room withButtons(long floor, long kept) {
    long buttons = kept;
    while (Long.bitCount(buttons) < level.boulders()) {
      long beside = Tiles.around(buttons) & floor & ~buttons;
      buttons |= Tiles.pick(beside != 0 && dice.chance(50) ? beside : floor & ~buttons, dice);
    }
    return new Room(floor, buttons);
  }

  private Draft bestStart(Room room) {
    Pulls.Layer layer = pulls.furthest(room, level.pushes());
    work += COST_OF_A_ROOM + pulls.positions();
    Yard best = layer.yards().get(0);
    int least = UNFIT;
    for (Yard yard : layer.yards()) {
      // A boulder that starts on a button counts against it, since the map would hide the button.
      int misfit =
          level.pushes() - layer.pushes() + 2 * Long.bitCount(yard.boulders() & room.buttons);
      if (layer.pushes() > 0 && misfit < least) {
        int detours = (layer.pushes() - room.directPushes(yard.boulders())) / 2;
        misfit += Math.abs(level.detours() - detours);
        best = misfit < least ? yard : best;
        least = Math.min(least, misfit);
      }
    }
    Yard start = placePlayer(best);
    return new Draft(start, least == 0 && dull(start) ? 1 : least);
  }

  /** Whether it is a long walk, or the greedy player happens on its detours. */
  private boolean dull(Yard yard) {
    work += COST_OF_SOLVING;
    return (level.detours() > 1 && Planner.GREEDY.search(yard, false, 2 * MOST_TURNS).isPresent())
        || Planner.SOLVER.search(yard, false, MOST_TURNS).isEmpty();
  }

  /** Anywhere in reach, and off the buttons if it can be. */
  private Yard placePlayer(Yard yard) {
    long bare = yard.reach() & ~yard.room().buttons;
    return bare == 0 ? yard : new Yard(yard.room(), yard.boulders(), Tiles.pick(bare, dice));
  }
}

package dev.undercroft.trials.patrols;

import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Patrol;
import dev.undercroft.trials.Chamber;
import java.util.ArrayList;
import java.util.List;

/**
 * A room and its guards, found by hill climbing: one guard's round at a time is drawn anew, until
 * the crossing has the delay and the decoys that its level asks for.
 *
 * @param turns its limit
 * @param miss how far it is from what the level asks
 */
record Garrison(Crossing room, int start, List<Guard> guards, int turns, int miss) {
  /**
   * @param shortest the shortest round, in turns
   * @param delay the fewest turns that the guards must add to the quickest crossing
   * @param decoys see {@link Crossing#survey}; a quarter more will do
   */
  private record Level(
      int width,
      int height,
      int open,
      int guards,
      int shortest,
      int longest,
      int delay,
      int decoys) {}

  private static final List<Level> LEVELS =
      List.of(
          new Level(7, 5, 12, 1, 4, 4, 1, 0),
          new Level(8, 6, 18, 1, 4, 6, 2, 1),
          new Level(8, 6, 19, 2, 4, 6, 3, 3),
          new Level(9, 7, 26, 2, 4, 8, 4, 6),
          new Level(10, 7, 30, 3, 4, 8, 6, 11),
          new Level(10, 8, 36, 3, 6, 10, 8, 18),
          new Level(11, 8, 40, 4, 6, 10, 10, 28),
          new Level(12, 8, 45, 5, 6, 12, 13, 42),
          new Level(12, 9, 52, 6, 6, 12, 16, 60),
          new Level(13, 9, 57, 7, 6, 14, 20, 85),
          new Level(13, 10, 62, 8, 6, 16, 24, 120),
          new Level(13, 10, 64, 9, 6, 18, 28, 170));

  private static final int SPARE_TURNS = 6;

  /** To keep off the marked tiles is enough below this level, and never from it up. */
  private static final int FIRST_DECEPTIVE_LEVEL = 2;

  /** After so many rooms it takes the one that came nearest. */
  private static final int ROOMS = 40;

  private static final int DRAWS_FOR_A_GUARD = 500;
  private static final int MISSING_GUARD = 1_000;

  static Garrison make(int number, int sight, Dice dice) {
    Garrison best = climb(number, sight, dice);
    for (int room = 1; best.miss > 0 && room < ROOMS; room++) {
      Garrison next = climb(number, sight, dice);
      best = next.miss < best.miss ? next : best;
    }
    return best;
  }

  private static Garrison climb(int number, int sight, Dice dice) {
    Level level = LEVELS.get(number - 1);
    Chamber chamber = Chamber.scatter(level.width(), level.height(), level.open(), dice);
    int start = farthest(chamber, dice.below(chamber.size()));
    int portal = farthest(chamber, start);
    int walk = chamber.distance(start, portal);
    Crossing room = new Crossing(chamber, portal, walk + level.delay() * 3 / 2 + 1 + SPARE_TURNS);
    Garrison best = new Garrison(room, start, List.of(), walk, Integer.MAX_VALUE);
    for (int draw = 0; best.miss > 0 && draw < DRAWS_FOR_A_GUARD * level.guards(); draw++) {
      Patrol round = Rounds.draw(chamber, level.longest(), dice).orElse(null);
      if (round == null || round.period() < level.shortest()) {
        continue;
      }
      Guard guard = new Guard(chamber, round, sight);
      List<Guard> guards = new ArrayList<>(best.guards);
      if (guards.size() == level.guards()) {
        guards.remove(dice.below(guards.size()));
      }
      if (!guard.everWatches(start)
          && !guard.everWatches(portal)
          && guards.stream().noneMatch(guard::meets)) {
        guards.add(guard);
        best = best.orWith(guards, number);
      }
    }
    return best;
  }

  /** The room with these guards, unless it then cannot be crossed or misses its level by more. */
  private Garrison orWith(List<Guard> others, int number) {
    Level level = LEVELS.get(number - 1);
    Crossing crossing = room.guardedBy(others);
    Crossing.Survey survey = crossing.survey(start, SPARE_TURNS).orElse(null);
    if (survey == null) {
      return this;
    }
    int turns = survey.quickest() + SPARE_TURNS;
    int delay = survey.quickest() - room.chamber.distance(start, room.portal);
    int off =
        MISSING_GUARD * (level.guards() - others.size())
            + Math.max(0, level.delay() - delay)
            + Math.max(0, level.decoys() - survey.decoys())
            + Math.max(0, survey.decoys() - level.decoys() * 5 / 4);
    if (off == 0 && crossedByTheMarks(crossing, turns) == (number >= FIRST_DECEPTIVE_LEVEL)) {
      off = 1;
    }
    return off <= miss ? new Garrison(room, start, others, turns, off) : this;
  }

  private boolean crossedByTheMarks(Crossing crossing, int limit) {
    int at = start;
    for (int turn = 0; turn < limit; turn++) {
      Crossing.Route route = crossing.search(at, turn, 1);
      if (route.arrives() || route.ways().isEmpty()) {
        return route.arrives();
      }
      at = crossing.chamber.step(at, route.ways().get(0));
    }
    return false;
  }

  private static int farthest(Chamber chamber, int from) {
    int best = from;
    for (int tile = 0; tile < chamber.size(); tile++) {
      best = chamber.distance(tile, from) > chamber.distance(best, from) ? tile : best;
    }
    return best;
  }
}

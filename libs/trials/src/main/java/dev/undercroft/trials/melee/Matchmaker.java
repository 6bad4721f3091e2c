package dev.undercroft.trials.melee;

import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.trials.Chamber;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws fights until one is as deep as its level asks. A fight's depth is the fewest turns that a
 * player must look ahead to win it.
 */
final class Matchmaker {
  /**
   * @param monsters their kinds; a slash joins those of which one is drawn
   * @param spareHp beyond what the cheapest win that was found needs
   * @param lines so many lines in mind are too few to win, or 0. Past a depth of about nine, depth
   *     alone makes a fight no harder
   */
  private record Level(
      int width,
      int height,
      int open,
      String monsters,
      int spareHp,
      int least,
      int most,
      int lines) {}

  private static final int ANY = Integer.MAX_VALUE;

  private static final List<Level> LEVELS =
      List.of(
          new Level(7, 5, 11, "rat goblin", 1, 1, 1, 0),
          new Level(7, 6, 14, "rat rat/goblin goblin", 0, 1, 1, 0),
          new Level(7, 6, 15, "rat rat/goblin goblin/orc", 0, 2, 2, 0),
          new Level(8, 6, 18, "archer rat/goblin goblin/orc", 0, 3, 3, 0),
          new Level(8, 7, 22, "archer rat goblin goblin/orc", 0, 4, 4, 0),
          new Level(8, 7, 23, "ogre rat/archer goblin goblin/orc", 0, 5, 5, 0),
          new Level(8, 7, 23, "ogre archer goblin goblin/orc", 0, 6, 7, 0),
          new Level(9, 7, 26, "ogre archer rat/archer goblin goblin/orc", 0, 7, 8, 0),
          new Level(9, 7, 26, "ogre archer rat/archer goblin orc", 0, 8, 9, 0),
          new Level(9, 8, 31, "ogre archer archer rat/goblin goblin orc", 0, 9, ANY, 2),
          new Level(9, 8, 31, "ogre archer archer goblin goblin/orc orc", 0, 10, ANY, 6),
          new Level(10, 8, 35, "ogre archer archer goblin orc orc", 0, 11, ANY, 9));

  /** After so many draws it takes the one that came nearest. */
  private static final int DRAWS = 120;

  private static final int LONGEST_WIN = 32;
  private static final int SPARE_TURNS = 8;

  /** A scene leaves out hit points when there is only one. */
  private static final int LEAST_HP = 2;

  /** A fight that can be won in so many turns. */
  record Match(Fight fight, int turns) {}

  private Matchmaker() {}

  static Match make(Ruleset ruleset, int number, Dice dice) {
    Level level = LEVELS.get(number - 1);
    Match best = null;
    int leastMiss = Integer.MAX_VALUE;
    for (int draw = 0; best == null || (leastMiss > 0 && draw < DRAWS); draw++) {
      Fight drawn = draw(ruleset, level, dice);
      Search.Line win = new Search(drawn, drawn.start, Search.WIDE).cheapestWin(LONGEST_WIN);
      if (!win.wins()) {
        continue;
      }
      int hp = Math.max(LEAST_HP, State.MOST_HP - State.hp(win.end()) + 1) + level.spareHp();
      Fight fight = new Fight(drawn.chamber, drawn.foes(), State.withHp(drawn.start, hp));
      Match match = new Match(fight, win.ways().size() + SPARE_TURNS);
      int miss = miss(match, level);
      if (miss < leastMiss) {
        best = match;
        leastMiss = miss;
      }
    }
    return best;
  }

  /** How far its depth is from the level's. One that needs no look ahead has a depth of 1. */
  private static int miss(Match match, Level level) {
    Fight fight = match.fight();
    if (wins(match, fight::charge) || wins(match, fight::stand)) {
      return level.least() - 1;
    }
    if (level.lines() > 0
        && new Search(fight, fight.start, level.lines()).best(match.turns()).wins()) {
      return level.least() - 1;
    }
    int deepest = level.most() == ANY ? level.least() - 1 : level.most();
    for (int depth = 1; depth <= deepest; depth++) {
      if (winsLookingAhead(match, depth)) {
        return Math.max(0, level.least() - depth);
      }
    }
    return level.most() == ANY ? 0 : 1;
  }

  private static boolean winsLookingAhead(Match match, int depth) {
    long state = match.fight().start;
    for (int left = match.turns(); left > 0; left--) {
      Search.Line line = new Search(match.fight(), state, Search.WIDE).best(Math.min(depth, left));
      if (line.wins() || line.ways().isEmpty()) {
        return line.wins();
      }
      state = match.fight().play(state, line.ways().get(0));
    }
    return false;
  }

  private static boolean wins(Match match, LongToIntFunction habit) {
    long state = match.fight().start;
    for (int turn = 0; turn < match.turns() && state != State.LOST && !State.won(state); turn++) {
      state = match.fight().play(state, habit.applyAsInt(state));
    }
    return State.won(state);
  }

  /** The player has hit points to spare, and no monster starts next to them. */
  private static Fight draw(Ruleset ruleset, Level level, Dice dice) {
    Chamber chamber = Chamber.scatter(level.width(), level.height(), level.open(), dice);
    int player = dice.below(chamber.size());
    List<Foe> foes =
        new ArrayList<>(
            Stream.of(level.monsters().split(" "))
                .map(kinds -> Foe.of(ruleset.monster(dice.pick(List.of(kinds.split("/"))))))
                .toList());
    dice.shuffle(foes);
    List<Integer> free =
        new ArrayList<>(
            IntStream.range(0, chamber.size())
                .filter(tile -> chamber.distance(tile, player) > 1)
                .boxed()
                .toList());
    dice.shuffle(free);
    List<Integer> tiles = free.subList(0, foes.size()).stream().sorted().toList();
    long state = State.of(player, State.MOST_HP);
    for (int i = 0; i < foes.size(); i++) {
      state = State.withMonster(state, i, tiles.get(i), foes.get(i).hp());
    }
    return new Fight(chamber, foes, state);
  }
}

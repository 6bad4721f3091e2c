package dev.undercroft.cli.bench.review;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.review.Mistake;
import dev.undercroft.review.Review;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A whole game of the explorer's, with one mistake put in at a turn. */
record PlantedGame(Game start, List<Action> actions, int turn) {
  /** To count as a mistake, it must cost this much in the real dungeon. */
  private static final double LEAST_LOSS = 0.35;

  private static final int FIRST_TRIES = 6;
  private static final int TRIES = 200;
  private static final int HURT_PERCENT = 70;
  private static final int FOUND_WITHIN = 3;

  /**
   * Plants it at the first turn where it is a real mistake with the wanted result, or gives null.
   *
   * @param getsAway whether the player is to be alive a horizon later
   */
  static @Nullable PlantedGame plant(Game start, Blunder blunder, boolean getsAway) {
    var real = new RealDungeon(start);
    List<Action> actions = new ArrayList<>();
    while (!real.game.over()) {
      Action meant = real.decide();
      PlayerState player = real.game.knowledge().player();
      List<Action> planted =
          100 * player.hp() > HURT_PERCENT * player.maxHp()
              ? List.of()
              : blunder.insteadOf(meant, real.game.knowledge());
      if (!planted.isEmpty() && real.survival(planted, "first", FIRST_TRIES) < 1 - LEAST_LOSS / 2) {
        RealDungeon after = real.copy();
        List<Action> rest = playOn(after, planted, Review.HORIZON);
        if (after.died() != getsAway && costs(real, planted)) {
          int turn = actions.size();
          actions.addAll(rest);
          actions.addAll(playOn(after, List.of(), Integer.MAX_VALUE));
          return new PlantedGame(start, actions, turn);
        }
      }
      actions.add(meant);
      real.play(meant);
    }
    return null;
  }

  boolean isFoundBy(Review review) {
    return review.mistakes().stream()
        .mapToInt(Mistake::turn)
        .anyMatch(reported -> Math.abs(reported - turn) <= FOUND_WITHIN);
  }

  /** Plays the opening and then the explorer, for at most so many turns in all. */
  static List<Action> playOn(RealDungeon real, List<Action> opening, int turns) {
    List<Action> actions = new ArrayList<>();
    while (!real.game.over() && actions.size() < turns) {
      Action action = actions.size() < opening.size() ? opening.get(actions.size()) : real.decide();
      actions.add(action);
      real.play(action);
    }
    return actions;
  }

  /** Many turns are tried, so one that passes is measured again: it may have passed by chance. */
  private static boolean costs(RealDungeon real, List<Action> planted) {
    return loss(real, planted, 2 * FIRST_TRIES) >= LEAST_LOSS / 2
        && loss(real, planted, TRIES / 4) >= LEAST_LOSS
        && loss(real, planted, TRIES) >= LEAST_LOSS;
  }

  /** The sum of each action's loss, in the position in which it was really played. */
  private static double loss(RealDungeon start, List<Action> planted, int tries) {
    RealDungeon real = start.copy();
    String purpose = "plant-" + tries;
    double loss = 0;
    for (int i = 0; i < planted.size() && !real.game.over(); i++) {
      loss += real.survival(List.of(), purpose, tries);
      loss -= real.survival(planted.subList(i, i + 1), purpose, tries);
      real.play(planted.get(i));
    }
    return loss;
  }
}

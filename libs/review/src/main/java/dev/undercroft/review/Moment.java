package dev.undercroft.review;

import dev.undercroft.bots.play.Explorer;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.belief.Belief;
import java.util.ArrayList;
import java.util.List;

/**
 * One turn of a game, from which tries are played. A try is a game drawn from what the player knew,
 * an opening of none or more steps, and then the strong player.
 */
final class Moment {
  private static final int LONGEST_LINE = 30;
  private static final int LONGEST_GLANCE = 50;
  private static final int CALM_CHECKED_EVERY = 4;

  /** A draw is as much work as this many turns. */
  private static final int DRAW_TURNS = 30;

  /** How far a try is played. */
  enum Length {
    /** Until the trouble at hand is over. It is for choosing, and never for a reported chance. */
    GLANCE,
    HORIZON
  }

  private final Game real;
  private final Belief belief;
  private final Explorer explorer;
  private final Work work;

  Moment(Game real, Belief belief, Explorer explorer, Work work) {
    this.real = real;
    this.belief = belief;
    this.explorer = explorer;
    this.work = work;
  }

  /** To the nearest percent, which is as much as the tries can tell. */
  static double chance(int times, int tries) {
    return Math.round(100.0 * times / tries) / 100.0;
  }

  Knowledge known() {
    return real.knowledge();
  }

  /** What the strong player would do. */
  Action strongChoice() {
    return Choices.plain(explorer.copy().decide(known()).action(), known());
  }

  List<Step> opening(Action action) {
    return List.of(Step.of(action, known()));
  }

  /**
   * A game that the player could be in.
   *
   * @param purpose with the turn and the number, it seeds the draw. The game's seed never does
   */
  Game draw(String purpose, int number) {
    Game drawn = belief.draw(purpose + "/" + real.turn() + "/" + number);
    work.spend(DRAW_TURNS, Work.price(drawn));
    return drawn;
  }

  /**
   * Plays every opening in the same drawn games, so that chance favours none (common random
   * numbers), and counts the tries that each survives.
   */
  int[] survivals(List<List<Step>> openings, String purpose, int from, int tries, Length length) {
    int[] survived = new int[openings.size()];
    for (int number = from; number < from + tries; number++) {
      count(draw(purpose, number), openings, length, survived);
    }
    return survived;
  }

  /** The same to the horizon in one drawn game, where only the dice differ between tries. */
  int[] survivalsIn(Game drawn, List<List<Step>> openings, int from, int tries) {
    int[] survived = new int[openings.size()];
    for (int number = from; number < from + tries; number++) {
      Game rolled = drawn.withOtherDice(drawn.dungeon().seed() + "/" + number);
      count(rolled, openings, Length.HORIZON, survived);
    }
    return survived;
  }

  /** What a turn of a try costs, in the units of {@link Work#price}. */
  int price() {
    return Work.price(draw("price", 0));
  }

  /** The action, and the strong player after it until all is calm, in the real game. */
  List<Action> line(Action first) {
    Game game = real.copy();
    Explorer player = explorer.copy();
    List<Action> line = new ArrayList<>(List.of(first));
    game.play(first);
    while (!game.over() && line.size() < LONGEST_LINE && !settled(game, line.size())) {
      work.spend(1, Work.price(game));
      line.add(player.decide(game.knowledge()).action());
      game.play(line.get(line.size() - 1));
    }
    return line;
  }

  private void count(Game drawn, List<List<Step>> openings, Length length, int[] survived) {
    int price = Work.price(drawn);
    for (int i = 0; i < survived.length; i++) {
      survived[i] += survives(drawn.copy(), openings.get(i), length, price) ? 1 : 0;
    }
  }

  private boolean survives(Game game, List<Step> opening, Length length, int price) {
    Explorer player = explorer.copy();
    Knowledge known = game.knowledge();
    int played = 0;
    while (!game.over() && played < opening.size()) {
      if (played > 0) {
        if (!opening.get(played).fits(known)) {
          break;
        }
        player.watch(known);
      }
      game.play(opening.get(played++).action());
    }
    work.spend(played, price);
    int most = length == Length.GLANCE ? played + LONGEST_GLANCE : Review.HORIZON;
    for (; !game.over() && played < most; played++) {
      if (length == Length.GLANCE && settled(game, played)) {
        break;
      }
      work.spend(1, price);
      game.play(player.decide(known).action());
    }
    return !(game.outcome() instanceof Outcome.Ended ended && ended.ending() == Ending.DEATH);
  }

  private static boolean settled(Game game, int played) {
    return played > 0
        && played % CALM_CHECKED_EVERY == 0
        && Tension.of(game.knowledge()) < Tension.CALM;
  }
}

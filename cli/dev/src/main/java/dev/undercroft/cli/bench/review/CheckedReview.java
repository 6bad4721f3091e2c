package dev.undercroft.cli.bench.review;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.review.Mistake;
import dev.undercroft.review.Review;
import dev.undercroft.review.Reviewer;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A review, the CPU time that it took, and its claims beside what happens in the real dungeon.
 *
 * @param danger at a few turns near the end, since elsewhere it is nearly always none
 */
record CheckedReview(Review review, double seconds, List<Advice> advice, List<Claim> danger) {
  private static final int TRIES = 200;
  private static final int DANGER_TRIES = 40;
  private static final Set<Integer> DANGER_BEFORE_THE_END = Set.of(5, 20, 50, 100);

  record Claim(double claimed, double real) {
    double error() {
      return Math.abs(claimed - real);
    }
  }

  /**
   * For a run, what was played is all its actions.
   *
   * @param firstMove how often the first of them alone really survives
   */
  record Advice(Claim played, double firstMove, Claim better) {
    boolean helps() {
      return better.real() > Math.max(played.real(), firstMove);
    }
  }

  static CheckedReview of(Reviewer reviewer, Game start, List<Action> actions) {
    long began = cpuNanos();
    Review review = reviewer.review(start, actions, List.of(), () -> false);
    double seconds = (cpuNanos() - began) / 1e9;
    return new CheckedReview(
        review, seconds, advice(review, start, actions), danger(review, start, actions));
  }

  private static List<Advice> advice(Review review, Game start, List<Action> actions) {
    List<Advice> advice = new ArrayList<>();
    var real = new RealDungeon(start);
    for (Mistake mistake : review.mistakes()) {
      advance(real, actions, mistake.turn());
      List<Action> run = actions.subList(mistake.turn(), mistake.lastTurn() + 1);
      double played = real.survival(run, "check", TRIES);
      double better = real.survival(List.of(mistake.better()), "check", TRIES);
      advice.add(
          new Advice(
              new Claim(mistake.survival().played(), played),
              run.size() == 1 ? played : real.survival(run.subList(0, 1), "check", TRIES),
              new Claim(mistake.survival().better(), better)));
    }
    return advice;
  }

  private static List<Claim> danger(Review review, Game start, List<Action> actions) {
    List<Claim> danger = new ArrayList<>();
    var real = new RealDungeon(start);
    for (Review.Danger point : review.danger()) {
      if (DANGER_BEFORE_THE_END.contains(actions.size() - point.turn())) {
        advance(real, actions, point.turn());
        danger.add(new Claim(point.chance(), 1 - real.survival(List.of(), "check", DANGER_TRIES)));
      }
    }
    return danger;
  }

  static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static void advance(RealDungeon real, List<Action> actions, int turn) {
    actions.subList(real.game.turn(), turn).forEach(real::play);
  }
}

package dev.undercroft.cli.bench.review;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.review.Mistake;
import dev.undercroft.review.Review;
import dev.undercroft.review.Reviewer;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/**
 * A review, the CPU time that it took, and its claims beside what happens in the real dungeon.
 *
 * @param danger of a few of its points, chosen by their turn and not by their chance
 */
record CheckedReview(Review review, double seconds, List<Advice> advice, List<Claim> danger) {
  private static final int TRIES = 200;
  private static final int DANGER_TRIES = 40;
  private static final int DANGER_POINTS = 4;

  record Claim(double claimed, double real) {
    double error() {
      return Math.abs(claimed - real);
    }
  }

  /** For a run, what was played is all its actions. */
  record Advice(Claim played, Claim better) {
    boolean helps() {
      return better.real() > played.real();
    }
  }

  static CheckedReview of(Reviewer reviewer, Game start, List<Action> actions) {
    long began = cpuNanos();
    Review review = reviewer.review(start, actions, List.of(), () -> false);
    double seconds = (cpuNanos() - began) / 1e9;
    List<Advice> advice = new ArrayList<>();
    var real = new RealDungeon(start);
    for (Mistake mistake : review.mistakes()) {
      advance(real, actions, mistake.turn());
      List<Action> played = actions.subList(mistake.turn(), mistake.lastTurn() + 1);
      advice.add(
          new Advice(
              new Claim(mistake.survival().played(), real.survival(played, "check", TRIES)),
              new Claim(
                  mistake.survival().better(),
                  real.survival(List.of(mistake.better()), "check", TRIES))));
    }
    List<Claim> danger = new ArrayList<>();
    real = new RealDungeon(start);
    List<Review.Danger> points = review.danger();
    for (int i = 1; i <= DANGER_POINTS; i++) {
      Review.Danger point = points.get(points.size() * i / (DANGER_POINTS + 1));
      advance(real, actions, point.turn());
      danger.add(new Claim(point.chance(), 1 - real.survival(List.of(), "check", DANGER_TRIES)));
    }
    return new CheckedReview(review, seconds, advice, danger);
  }

  static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static void advance(RealDungeon real, List<Action> actions, int turn) {
    actions.subList(real.game.turn(), turn).forEach(real::play);
  }
}

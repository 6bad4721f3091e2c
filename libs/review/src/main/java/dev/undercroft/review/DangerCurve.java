package dev.undercroft.review;

import dev.undercroft.review.Moment.Length;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Measures the danger at the turns that tell most: the end, the mistakes, the peaks and a grid. */
final class DangerCurve {
  /** In ordinary turns. */
  private static final int BUDGET = 380_000;

  private static final int[] BEFORE_THE_END = {1, 20, 5, 100, 50, 10, 3, 35, 75};

  /** The game is cut into this many stretches, and each gives its start and its peak. */
  private static final int STRETCHES = 64;

  private static final int SHORTEST_STRETCH = 8;

  /** A peak's neighbours lie this far from it, so that it is not drawn wider than it was. */
  private static final int PEAK_WIDTH = 20;

  /** The tries so far after each round. A point gets another round while it shows enough deaths. */
  private static final int[] TRIES = {8, 24, 50};

  private static final int[] DEATHS_TO_GO_ON = {0, 1, 3};

  /** A point this near the end, or at a mistake, gets every round. */
  private static final int TELLING = 20;

  private DangerCurve() {}

  static List<Review.Danger> of(History history, List<Mistake> mistakes, Work work) {
    List<Review.Danger> curve = new ArrayList<>();
    BooleanSupplier allowed = work.allow(BUDGET);
    for (int turn : turns(history, mistakes)) {
      if (turn >= history.first() && turn < history.end() && allowed.getAsBoolean()) {
        boolean telling = history.end() - turn <= TELLING || atMistake(turn, mistakes);
        curve.add(new Review.Danger(turn, chance(history.at(turn), telling, allowed)));
      }
    }
    curve.sort(Comparator.comparingInt(Review.Danger::turn));
    return curve;
  }

  /** The most wanted first, so that a curve which runs out of budget is coarser but whole. */
  private static Set<Integer> turns(History history, List<Mistake> mistakes) {
    Set<Integer> turns = new LinkedHashSet<>();
    IntStream.of(BEFORE_THE_END).forEach(before -> turns.add(history.end() - before));
    turns.add(history.first());
    for (Mistake mistake : mistakes) {
      turns.addAll(List.of(mistake.turn(), mistake.lastTurn() + 1));
    }
    int length = Math.max(SHORTEST_STRETCH, (history.end() - history.first()) / STRETCHES + 1);
    List<Integer> peaks = new ArrayList<>();
    for (int start = history.first(); start < history.end(); start += length) {
      IntStream.range(start, Math.min(history.end(), start + length))
          .boxed()
          .max(Comparator.comparingInt(history::tension))
          .filter(peak -> history.tension(peak) >= 2 * Tension.CALM)
          .ifPresent(peaks::add);
    }
    peaks.sort(Comparator.comparingInt(history::tension).reversed());
    for (int every = STRETCHES / 4, next = 0; every > 0; every /= 2) {
      for (int stretch = 0; stretch < STRETCHES; stretch += every) {
        turns.add(history.first() + stretch * length);
      }
      for (; next < Math.min(peaks.size(), STRETCHES / 2 / every); next++) {
        turns.add(peaks.get(next));
      }
    }
    for (int peak : peaks) {
      turns.addAll(List.of(peak - PEAK_WIDTH, peak + PEAK_WIDTH));
    }
    return turns;
  }

  private static boolean atMistake(int turn, List<Mistake> mistakes) {
    return mistakes.stream().anyMatch(it -> turn >= it.turn() && turn <= it.lastTurn() + 1);
  }

  private static double chance(Moment moment, boolean telling, BooleanSupplier allowed) {
    int tries = 0;
    int deaths = 0;
    for (int round = 0;
        round < TRIES.length && (telling || deaths >= DEATHS_TO_GO_ON[round]);
        round++) {
      // Only a very heavy game runs out within the first round.
      for (; tries < TRIES[round] && (tries == 0 || allowed.getAsBoolean()); tries++) {
        deaths += 1 - moment.survivals(List.of(List.of()), "danger", tries, 1, Length.HORIZON)[0];
      }
    }
    return Moment.chance(deaths, tries);
  }
}

package dev.undercroft.review;

import dev.undercroft.review.Runs.Run;
import dev.undercroft.review.Suspects.Suspect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;

/** Chooses the turns and runs to judge, since there is time for a few dozen. */
final class MistakeSearch {
  /** In ordinary turns. */
  private record Budget(int screening, int turns, int runs) {}

  /** The game's last turns have a budget of their own, so that its ending is always looked at. */
  private static final int ENDING = 40;

  private static final Budget FOR_THE_ENDING = new Budget(70_000, 250_000, 120_000);
  private static final Budget FOR_THE_REST = new Budget(220_000, 450_000, 120_000);

  /**
   * A game whose turns cost this many ordinary ones is not judged: one judgement takes too long.
   */
  private static final int TOO_HEAVY = 10;

  /** Of two mistakes that are one, the later or the longer is told if it lost this much more. */
  private static final double MARGIN = 0.1;

  /** Mistakes this close together are one. */
  private static final int SAME_MOMENT = 3;

  /** So are those this close that have the same remedy. */
  static final int SAME_TROUBLE = 10;

  private final History history;
  private final Work work;
  private final List<Advice> found = new ArrayList<>();
  private final List<Advice> doubts = new ArrayList<>();
  private boolean tooHeavy;

  private MistakeSearch(History history, Work work) {
    this.history = history;
    this.work = work;
  }

  /**
   * What was found, in no order.
   *
   * @param doubts advice that is not sure
   * @param tooHeavy whether a suspect turn was too costly to judge
   */
  record Result(List<Advice> found, List<Advice> doubts, boolean tooHeavy) {}

  static Result of(History history, Work work) {
    var search = new MistakeSearch(history, work);
    int ending = Math.max(history.first(), history.end() - ENDING);
    search.search(ending, history.end(), FOR_THE_ENDING);
    search.search(history.first(), ending, FOR_THE_REST);
    return new Result(search.found, search.doubts, search.tooHeavy);
  }

  private void search(int from, int until, Budget budget) {
    List<Suspect> suspects =
        new Suspects(history).among(from, until, work.allow(budget.screening()));
    judgeTurns(suspects, work.allow(budget.turns()));
    judgeRuns(suspects, work.allow(budget.runs()));
  }

  private void judgeTurns(List<Suspect> suspects, BooleanSupplier allowed) {
    for (Suspect suspect : greatestFirst(suspects, Suspect::promise)) {
      int turn = suspect.turn();
      if (allowed.getAsBoolean()
          && found.stream()
              .noneMatch(
                  it ->
                      within(SAME_MOMENT, it, turn, turn) && it.loss() >= suspect.mayHaveLost())) {
        judge(turn, turn);
      }
    }
  }

  /** Looks back from each place where the game was nearly lost for a run that led there. */
  private void judgeRuns(List<Suspect> suspects, BooleanSupplier allowed) {
    List<Integer> ends = new ArrayList<>();
    for (Suspect suspect : greatestFirst(suspects, Suspect::deaths)) {
      if (allowed.getAsBoolean()
          && suspect.nearlyLost()
          && ends.stream().allMatch(end -> Math.abs(end - suspect.turn()) > Runs.LONGEST)) {
        ends.add(suspect.turn());
        for (Run run : new Runs(history).upTo(suspect.turn())) {
          if (!allowed.getAsBoolean() || judge(run.turn(), run.lastTurn())) {
            break;
          }
        }
      }
    }
  }

  /** Says whether it was a mistake, which then replaces those near it if it beats them. */
  private boolean judge(int turn, int lastTurn) {
    Moment moment = history.at(turn);
    if (Work.turnsWithin(TOO_HEAVY, moment.price()) == 0) {
      tooHeavy = true;
      return false;
    }
    Advice advice = Judge.advise(moment, history.steps(turn, lastTurn));
    if (advice == null) {
      return false;
    }
    if (!advice.sure()) {
      doubts.add(advice);
      return false;
    }
    List<Advice> rivals =
        found.stream()
            .filter(
                it ->
                    within(
                        it.better().equals(advice.better()) ? SAME_TROUBLE : SAME_MOMENT,
                        it,
                        turn,
                        lastTurn))
            .toList();
    if (rivals.stream().allMatch(rival -> beats(advice, rival))) {
      found.removeAll(rivals);
      found.add(advice);
    }
    return true;
  }

  private static boolean beats(Advice advice, Advice rival) {
    boolean plainer = advice.lastTurn() == advice.turn() && advice.turn() < rival.turn();
    return advice.loss() > rival.loss() + (plainer ? -MARGIN : MARGIN);
  }

  private static boolean within(int turns, Advice advice, int turn, int lastTurn) {
    return advice.turn() <= lastTurn + turns && advice.lastTurn() >= turn - turns;
  }

  /** Of equals, the latest comes first. */
  private static List<Suspect> greatestFirst(
      List<Suspect> suspects, ToDoubleFunction<Suspect> key) {
    return suspects.stream()
        .sorted(Comparator.comparingDouble(key).thenComparingInt(Suspect::turn).reversed())
        .toList();
  }
}

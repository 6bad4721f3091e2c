package dev.undercroft.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.review.Review.Danger;
import dev.undercroft.review.Review.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a death is put down to. */
class ConclusionTest {
  private static final Game DEAD = starve();
  private static final int END = DEAD.turn();
  private static final List<Danger> SUDDEN =
      List.of(new Danger(END - 100, 0), new Danger(END - 20, 0), new Danger(END - 1, 1));
  private static final List<Danger> LASTING =
      List.of(new Danger(END - 100, 0.3), new Danger(END - 1, 1));
  private static final Cause HABIT = new Cause("going-down-too-weak", 0, 0, false, "Weak.");
  private static final Cause FATAL = new Cause("starving", 0, END, true, "Starved.");

  @Test
  void aMistakeIsBlamedUnlessThePlayerWasSafeSince() {
    assertThat(verdict(SUDDEN, List.of(mistake(END - 5, 0.9)))).isEqualTo(Verdict.MISTAKE);
    assertThat(verdict(SUDDEN, List.of(mistake(END - 60, 0.9)))).isEqualTo(Verdict.BAD_LUCK);
  }

  @Test
  void aSlowCauseIsBlamedIfTheBetterChoiceWouldMostlyHaveDiedToo() {
    assertThat(verdict(SUDDEN, List.of(mistake(END - 5, 0.9)), FATAL)).isEqualTo(Verdict.MISTAKE);
    assertThat(verdict(SUDDEN, List.of(mistake(END - 5, 0.3)), FATAL))
        .isEqualTo(Verdict.SLOW_CAUSE);
  }

  @Test
  void lastingDangerAfterABadHabitIsNotBadLuck() {
    assertThat(verdict(LASTING, List.of(), HABIT)).isEqualTo(Verdict.SLOW_CAUSE);
    assertThat(verdict(SUDDEN, List.of(), HABIT)).isEqualTo(Verdict.BAD_LUCK);
  }

  @Test
  void aDoubtOrAGameTooHeavyToJudgeIsNotBadLuck() {
    var doubtful = new Tries(SUDDEN, List.of(), List.of(mistake(END - 5, 0.9)), true);
    var heavy = new Tries(SUDDEN, List.of(), List.of(), false);

    assertThat(Conclusion.of(DEAD, doubtful, List.of()).verdict()).isEqualTo(Verdict.UNEXPLAINED);
    assertThat(Conclusion.of(DEAD, heavy, List.of()).verdict()).isEqualTo(Verdict.UNEXPLAINED);
  }

  private static Verdict verdict(List<Danger> danger, List<Mistake> mistakes, Cause... causes) {
    return Conclusion.of(DEAD, new Tries(danger, mistakes, List.of(), true), List.of(causes))
        .verdict();
  }

  private static Mistake mistake(int turn, double better) {
    var survival = new Mistake.Survival(0, better);
    return new Mistake(turn, turn, 1, null, Action.WAIT, Action.PICKUP, survival, "", List.of());
  }

  private static Game starve() {
    Game game = Depths.level("####\n#@>#\n####", "1");
    while (!game.over()) {
      game.play(Action.WAIT);
    }
    return game;
  }
}

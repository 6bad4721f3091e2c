package dev.undercroft.review;

import static dev.undercroft.engine.Direction.EAST;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.review.Review.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReviewerTest {
  private static final Action STEP = new Action.Move(EAST);
  private static final String SPIKES =
      """
      ########
      #@^^^^>#
      ########""";

  private final Reviewer reviewer = new Reviewer();

  @Test
  void theFatalStepIsAMistakeWithABetterLine() {
    Game start = Depths.level(SPIKES, "1");
    Review review = review(start, nCopies(4, STEP));

    assertThat(review.verdict()).isEqualTo(Verdict.MISTAKE);
    assertThat(review.mistakes()).hasSize(1);
    Mistake mistake = review.mistakes().get(0);
    assertThat(mistake.turn()).isEqualTo(3);
    assertThat(mistake.played()).isEqualTo(STEP);
    assertThat(mistake.call()).isNull();
    assertThat(mistake.text())
        .isEqualTo(
            "Stepped east onto the spike trap at 6 hp, and survives 0% of the time."
                + " Waiting survives 100%.");
    assertThat(mistake.line()).startsWith(mistake.better());
    nCopies(3, STEP).forEach(start::play);
    mistake.line().forEach(start::play);
    assertThat(start.knowledge().player().hp()).isGreaterThan(6);
  }

  @Test
  void whatThePlayerCouldNotKnowLeavesTheAdviceTheSame() {
    String level =
        """
        g = goblin awake
        %s

        #############
        #@g.!#%s#
        #g..>#%s#
        #############""";
    Game one = Depths.level(level.formatted("! = health-potion", "......", "......"), "one");
    Game other = Depths.level(level.formatted("! = poison-potion", ".T#^.o", "##.T.."), "other");
    Action undress = new Action.Drop("leather-armor");

    Mistake mistake = review(one, List.of(undress)).mistakes().get(0);

    assertThat(mistake.survival().played()).isStrictlyBetween(0.0, 1.0);
    for (Game secret : List.of(other, one.withOtherSecrets("scrambled"))) {
      assertThat(review(secret, List.of(undress)).mistakes())
          .singleElement()
          .usingRecursiveComparison()
          .ignoringFields("line")
          .isEqualTo(mistake);
    }
  }

  private Review review(Game start, List<Action> actions) {
    return reviewer.review(start, actions, List.of(), () -> false);
  }
}

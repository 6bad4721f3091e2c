package dev.undercroft.review;

import static dev.undercroft.engine.Direction.EAST;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.bots.play.Explorer;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Game;
import dev.undercroft.review.Review.Verdict;
import dev.undercroft.views.affordances.Stop;
import dev.undercroft.views.input.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ReviewerTest {
  private static final Action STEP = new Action.Move(EAST);
  private static final String SPIKES =
      """
      ########
      #@^^^^>#
      ########""";

  private static final String TWO_GOBLINS =
      """
      g = goblin awake

      ######
      #@g..#
      #g..>#
      ######""";

  private static final String ONE_GOBLIN = "g = goblin awake\n\n######\n#@g.>#\n######";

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
  void aMistakeCountsThoughThePlayerGotAwayWithIt() {
    Game start;
    Game game;
    List<Action> actions;
    int seed = 0;
    do {
      start = Depths.level(TWO_GOBLINS, "" + ++seed);
      game = start.copy();
      actions = undressAndFight(game);
    } while (game.knowledge().player().hp() <= 0 && seed < 50);

    Review review = review(start, actions);

    assertThat(review.verdict()).isEqualTo(Verdict.WON);
    assertThat(review.mistakes().get(0).text()).startsWith("Dropped the leather armor at 24 hp");
  }

  @Test
  void aRunOfSmallLossesIsOneMistake() {
    Game start = Depths.level(ONE_GOBLIN, "1");
    Review review = review(start, untilTheEnd(start, Action.WAIT));

    assertThat(review.mistakes()).hasSize(1);
    Mistake run = review.mistakes().get(0);
    assertThat(run.lastTurn()).isGreaterThan(run.turn());
    assertThat(run.text()).startsWith("Waited beside the").contains("turns that together survive");
    assertThat(run.better()).isEqualTo(new Action.Attack(EAST));
  }

  @Test
  void aMistakeNamesTheCallThatPlayedIt() {
    List<Call> calls = List.of(call(0, 1), call(1, 0), call(1, 3));
    Review review =
        reviewer.review(Depths.level(SPIKES, "1"), nCopies(4, STEP), calls, () -> false);

    assertThat(review.mistakes().get(0).call()).isEqualTo(2);
    assertThat(review.mistakes().get(0).text()).endsWith("This was turn 3 of the call.");
  }

  @Test
  void aDeathThatNoChoiceAvoidsIsBadLuck() {
    Game start = Depths.level("T = troll awake\n\n#####\n#@T>#\n#####", "1");
    Review review = review(start, untilTheEnd(start, STEP));

    assertThat(review.verdict()).isEqualTo(Verdict.BAD_LUCK);
    assertThat(review.mistakes()).isEmpty();
    assertThat(review.causes()).extracting(Cause::cause).containsExactly("bad-luck");
    assertThat(review.danger()).isNotEmpty().allMatch(point -> point.chance() == 1);
  }

  @Test
  void aGameWithNoTurnsHasAnEmptyReview() {
    Review review = review(Depths.generated("1"), List.of());

    assertThat(review.verdict()).isEqualTo(Verdict.UNFINISHED);
    assertThat(review.danger()).isEmpty();
    assertThat(review.mistakes()).isEmpty();
  }

  @Test
  void actionsAfterTheEndAreRefused() {
    assertThatThrownBy(() -> review(Depths.level(SPIKES, "1"), nCopies(5, STEP)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("more actions than its game has turns");
  }

  @Test
  void aReviewStopsInTheMiddleOfItsTriesWhenItIsCancelled() {
    Game start = Depths.level(TWO_GOBLINS, "1");
    var asked = new AtomicInteger();

    assertThatThrownBy(
            () ->
                reviewer.review(
                    start, List.of(Action.WAIT), List.of(), () -> asked.incrementAndGet() > 3))
        .isInstanceOf(CancellationException.class);
    assertThat(asked).hasValue(4);
  }

  /** If this fails, the method has changed: raise {@link Review#VERSION}, and pin the new one. */
  @Test
  void aVersionAlwaysGivesAGameTheSameReview() {
    Game start = Depths.generated("3");
    List<Action> actions = Depths.playedBy("greedy", start).actions();
    Review review = review(start, actions);

    assertThat(review.version()).isEqualTo(1);
    assertThat(review.summary())
        .isEqualTo(
            "Died (dream-moth) on floor 5 at turn 772. The mistake at turn 771 cost most."
                + " Also to blame: going down too weak, pressing on hurt.");
    assertThat(review.mistakes())
        .extracting(Mistake::text)
        .containsExactly(
            "Read the unknown tattered scroll at 5 hp, and survives 48% of the time."
                + " Attacking the dream moth survives 95%.");
    assertThat(review.danger()).contains(new Review.Danger(363, 0.32));
  }

  private static List<Action> undressAndFight(Game game) {
    List<Action> actions = new ArrayList<>(List.of(new Action.Drop("leather-armor")));
    game.play(actions.get(0));
    Explorer explorer = Explorer.takingOver(game.knowledge());
    while (!game.over()) {
      actions.add(explorer.decide(game.knowledge()).action());
      game.play(actions.get(actions.size() - 1));
    }
    return actions;
  }

  private static List<Action> untilTheEnd(Game start, Action action) {
    Game game = start.copy();
    while (!game.over()) {
      game.play(action);
    }
    return nCopies(game.turn(), action);
  }

  private static Call call(int turn, int turnsPlayed) {
    return new Call(turn, "", false, null, false, turnsPlayed, Stop.Kind.DONE, "", null);
  }

  private Review review(Game start, List<Action> actions) {
    return reviewer.review(start, actions, List.of(), () -> false);
  }
}

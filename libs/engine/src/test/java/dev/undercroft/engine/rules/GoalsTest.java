package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.Direction.WEST;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Actions.use;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.TestKinds.scroll;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Trial;
import dev.undercroft.engine.Trial.Goal;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import java.util.List;
import org.junit.jupiter.api.Test;

class GoalsTest {
  private static Trial trial(Goal goal) {
    return Trial.of(new Brief("test", 1, "", List.of()), goal, 7);
  }

  private static ItemKind potion(String name) {
    return new ItemKind(
        0, TestKinds.look(name, '!'), Category.POTION, 0, 0, 0, 0, false, List.of());
  }

  private static Level withTwoCures() {
    return level("@.")
        .trial(trial(Goal.DRINK_CURES).withCures(List.of("red", "tan")))
        .carrying(potion("red"), potion("sour"), potion("tan"));
  }

  private static void assertEnded(Level level, Ending ending, int turn) {
    assertThat(level.game().outcome()).isEqualTo(new Outcome.Ended(ending, 1, turn));
  }

  @Test
  void aStepOntoThePortalPassesATrialButWinsNoOtherGame() {
    Level passed = level("@.O").trial(trial(Goal.REACH_PORTAL)).play(2, move(EAST));
    assertEnded(passed, Ending.VICTORY, 2);
    assertThat(passed.game().score()).isEqualTo(100);
    assertThat(level("@.O").play(2, move(EAST)).game().over()).isFalse();
  }

  @Test
  void theLastTurnCanStillPass() {
    Options twoTurns = new Options(true, true, false, false, 2);
    Trial trial = trial(Goal.REACH_PORTAL);
    assertEnded(level("@.O").trial(trial).options(twoTurns).play(2, move(EAST)), Ending.VICTORY, 2);
    assertEnded(
        level("@..O").trial(trial).options(twoTurns).play(2, move(EAST)), Ending.TIMEOUT, 2);
  }

  @Test
  void aTrialSetsHitPointsAndFood() {
    var player = level("@O").trial(trial(Goal.REACH_PORTAL).withFood(4)).player();
    assertThat(List.of(player.hp(), player.maxHp(), player.food())).containsExactly(7, 7, 4);
    assertThat(level("@O").food(50).trial(trial(Goal.REACH_PORTAL)).player().food()).isEqualTo(-1);
  }

  @Test
  void theLastGemPasses() {
    Level level = level("@**\n###").trial(trial(Goal.COLLECT_GEMS)).play(move(EAST));
    assertThat(level.game().over()).isFalse();
    assertEnded(level.play(move(EAST)), Ending.VICTORY, 2);
  }

  @Test
  void theLastKillPasses() {
    Level level = level("r@r").attack(50).trial(trial(Goal.SLAY_ALL)).play(move(EAST));
    assertThat(level.game().over()).isFalse();
    assertEnded(level.play(move(WEST)), Ending.VICTORY, 2);
  }

  @Test
  void everyCureMustBeDrunkInAnyOrder() {
    Level level = withTwoCures().play(use("tan"), use("tan"));
    assertThat(level.game().over()).isFalse();
    assertEnded(level.play(use("red")), Ending.VICTORY, 3);
  }

  @Test
  void aCopyRemembersTheCuresDrunk() {
    Game copy = withTwoCures().play(use("tan")).game().copy();
    copy.play(use("red"));
    assertThat(copy.score()).isEqualTo(100);
  }

  @Test
  void anyOtherPotionKills() {
    Level level = withTwoCures().play(use("red"), use("sour"));
    assertEnded(level, Ending.DEATH, 2);
    assertThat(level.game().causeOfDeath()).isEqualTo("poison");
  }

  @Test
  void whatIsNoPotionIsNoPoison() {
    assertThat(withTwoCures().carrying(scroll("note")).play(use("note"))).hasWounds(0);
  }

  @Test
  void potionsAreHarmlessUnderAnotherGoal() {
    assertThat(
            level("@O").trial(trial(Goal.REACH_PORTAL)).carrying(potion("sour")).play(use("sour")))
        .hasWounds(0);
  }
}

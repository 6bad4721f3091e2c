package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.ENTER_PORTAL;
import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.Direction.WEST;
import static dev.undercroft.engine.rules.Actions.attack;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Actions.use;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.MonsterBuilder.dummy;
import static dev.undercroft.engine.rules.MonsterBuilder.goblin;
import static dev.undercroft.engine.rules.TestKinds.WATER;
import static dev.undercroft.engine.rules.TestKinds.achievement;
import static dev.undercroft.engine.rules.TestKinds.hurt;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.kinds.Deed;
import org.junit.jupiter.api.Test;

/** Achievements and the score. Depth is worth 30 here, and victory 20. */
class ScoreTest {
  @Test
  void depthIsEarnedInEqualSharesAndVictoryAddsItsOwn() {
    var game =
        level("@>")
            .above("<>")
            .above("<O")
            .awarding(achievement("delver", Deed.REACH_FLOOR, null, 2, 7));
    assertThat(game.game().score()).isZero();
    assertThat(game.play(move(EAST), ENTER_PORTAL).game().score()).isEqualTo(15);
    assertThat(game.play(move(EAST), ENTER_PORTAL).game().score()).isEqualTo(30 + 7);
    assertThat(game.play(move(EAST), ENTER_PORTAL).known().score()).isEqualTo(30 + 7 + 20);
  }

  @Test
  void aSingleFloorScoresItsAchievementsUntilAWinMakesItAHundred() {
    var game = level("@*O").awarding(achievement("miner", Deed.COLLECT_GEM, null, 1, 7));
    assertThat(game.play(2, move(EAST)).game().score()).isEqualTo(7);
    assertThat(game.play(ENTER_PORTAL).game().score()).isEqualTo(100);
  }

  @Test
  void aDeathEarnsNoVictory() {
    assertThat(level("@>").above("<").cast(hurt(20)).game().score()).isZero();
  }

  @Test
  void anAchievementIsEarnedOnceWhenItsCountIsReached() {
    var game = level("@***").awarding(achievement("miner", Deed.COLLECT_GEM, null, 2, 7));
    assertThat(game.play(move(EAST)).game().score()).isZero();
    assertThat(game.play(move(EAST)).known().messages()).contains("Achievement: miner.");
    assertThat(game.play(move(EAST)).game().score()).isEqualTo(7);
  }

  @Test
  void anAchievementWithASubjectCountsOnlyThatSubject() {
    var game =
        level("D@G")
            .with(dummy().hp(1), goblin().hp(1))
            .awarding(achievement("slayer", Deed.KILL, "goblin", 1, 7));
    assertThat(game.play(attack(WEST)).game().score()).isZero();
    assertThat(game.play(attack(EAST)).game().score()).isEqualTo(7);
  }

  @Test
  void theSubjectOfLearningAnItemIsItsCategory() {
    var game =
        level("@").carrying(WATER).awarding(achievement("taster", Deed.IDENTIFY, "potion", 1, 7));
    assertThat(game.play(use(game.pack().get(0))).game().score()).isEqualTo(7);
  }
}

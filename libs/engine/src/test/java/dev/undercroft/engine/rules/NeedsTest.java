package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.rules.Actions.use;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.TestKinds.RATION;
import static dev.undercroft.engine.rules.TestKinds.hurt;
import static dev.undercroft.engine.rules.TestKinds.inflict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hunger, and the player's regeneration. */
class NeedsTest {
  @Test
  void hungerWarnsOnceAtTwoHundred() {
    var game = level("@").food(202);
    assertThat(game.play(WAIT)).saysNothing();
    assertThat(game.known().hints()).isEmpty();
    assertThat(game.play(WAIT)).says("You are getting hungry.");
    assertThat(game.known().hints()).containsExactly("You are hungry.");
    assertThat(game.play(WAIT)).saysNothing();
    assertThat(game.player().food()).isEqualTo(199);
  }

  @Test
  void starvingTakesOneHitPointEveryFifthTurnUntilDeath() {
    var game = level("@").hp(2).food(2).regenerateEvery(1);
    assertThat(game.play(4, WAIT)).hasWounds(0);
    assertThat(game.known().hints()).containsExactly("You are starving.");
    assertThat(game.play(WAIT)).says("The hunger hurts you for 1.");
    assertThat(game.play(5, WAIT).game().outcome())
        .isEqualTo(new Outcome.Ended(Ending.DEATH, 1, 10));
    assertThat(game.game().causeOfDeath()).isEqualTo("hunger");
    assertThat(game.game().score()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"10, 309, 0", "109, 300, 0", "110, 299, 1", "310, 99, 1"})
  void foodFeedsUpToTheStartingAmountAndEatingWhenHungryIsADeed(int turns, int food, int deeds) {
    var game = level("@").food(310).carrying(RATION).play(turns, WAIT).play(use("ration"));
    assertThat(game.player().food()).isEqualTo(food);
    assertThat(game).hasDone(Deed.EAT, deeds);
  }

  @Test
  void aRulesetWithoutFoodHasNoHunger() {
    var game = level("@").carrying(RATION).play(10, WAIT).play(use("ration"));
    assertThat(game).hasWounds(0).hasDone(Deed.EAT, 0);
    assertThat(game.player().food()).isEqualTo(-1);
    assertThat(game.known().hints()).isEmpty();
  }

  @Test
  void thePlayerRegainsOneHitPointEverySoManyTurnsUpToFull() {
    var game = level("@").regenerateEvery(3).cast(hurt(2));
    assertThat(game.play(WAIT)).hasWounds(2);
    assertThat(game.play(WAIT)).hasWounds(1);
    assertThat(game.play(9, WAIT)).hasWounds(0);
  }

  @Test
  void poisonStopsRegeneration() {
    assertThat(level("@").regenerateEvery(1).cast(inflict(Status.POISONED, 5)).play(2, WAIT))
        .hasWounds(3);
  }
}

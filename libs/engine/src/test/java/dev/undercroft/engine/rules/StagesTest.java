package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Actions.use;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.TestKinds.ALARM;
import static dev.undercroft.engine.rules.TestKinds.LANTERN;
import static dev.undercroft.engine.rules.TestKinds.hurt;
import static dev.undercroft.engine.rules.TestKinds.inflict;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.engine.Options;
import dev.undercroft.engine.kinds.Rules;
import dev.undercroft.engine.kinds.Stage;
import dev.undercroft.engine.kinds.Status;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A turn runs the ruleset's stages. A new stage does not compile until it has a case here. */
class StagesTest {
  @Test
  void theDefaultStagesAreTheReleasedOnesInTheirOrder() {
    assertThat(Rules.DEFAULT.stages())
        .containsExactly(
            Stage.ROCKS_FALL,
            Stage.BUTTONS_PRESS,
            Stage.MONSTERS_ACT,
            Stage.STATUSES_TICK,
            Stage.OIL_BURNS,
            Stage.HUNGER_GROWS,
            Stage.WOUNDS_HEAL);
  }

  @ParameterizedTest
  @EnumSource(Stage.class)
  void aStageDoesItsOwnWorkAndNoOthers(Stage only) {
    Rules rules = Rules.DEFAULT.withStages(List.of(only));
    assertThat(Stage.values()).filteredOn(stage -> runs(stage, rules)).containsExactly(only);
  }

  @Test
  void stagesRunInTheOrderListed() {
    Rules rules = Rules.DEFAULT.withStages(List.of(Stage.STATUSES_TICK, Stage.MONSTERS_ACT));
    assertThat(level("@g").rules(rules).cast(ALARM, inflict(Status.POISONED, 5)).play(WAIT))
        .says("The poison hurts you for 1.", "The goblin hits you for 1.");
  }

  @Test
  void withNoStagesThePlayerStillActsAndTheTurnCapStillEndsTheGame() {
    var game =
        level("@.")
            .rules(Rules.DEFAULT.withStages(List.of()))
            .options(new Options(false, false, false, true, 1));
    assertThat(game.play(move(EAST))).looksLike(".@").says("You have run out of turns.");
  }

  @Test
  void aStageCannotBeListedTwice() {
    assertThatThrownBy(() -> Rules.DEFAULT.withStages(List.of(Stage.OIL_BURNS, Stage.OIL_BURNS)))
        .hasMessageContaining("twice");
  }

  private static boolean runs(Stage stage, Rules rules) {
    return switch (stage) {
      case ROCKS_FALL -> level("@8\n..").rules(rules).play(WAIT).known().prop(1, 1) != null;
      case BUTTONS_PRESS -> level("@0_|").rules(rules).play(move(EAST)).known().canEnter(3, 0);
      case MONSTERS_ACT -> level("@g").rules(rules).cast(ALARM).wounds() == 1;
      case STATUSES_TICK -> level("@").rules(rules).cast(inflict(Status.POISONED, 5)).wounds() == 1;
      case OIL_BURNS ->
          level("@").rules(rules).oil(9).carrying(LANTERN).play(use("lantern")).player().oil() == 8;
      case HUNGER_GROWS -> level("@").rules(rules).food(9).play(WAIT).player().food() == 8;
      case WOUNDS_HEAL -> level("@").rules(rules).regenerateEvery(1).cast(hurt(3)).wounds() == 2;
    };
  }
}

package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.ENTER_PORTAL;
import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.rules.Actions.attack;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.MonsterBuilder.goblin;
import static dev.undercroft.engine.rules.TestKinds.ALARM;
import static dev.undercroft.engine.rules.TestKinds.HEALING;
import static dev.undercroft.engine.rules.TestKinds.KEY;
import static dev.undercroft.engine.rules.TestKinds.WATER;
import static dev.undercroft.engine.rules.TestKinds.inflict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.RuleSwitch;
import dev.undercroft.engine.kinds.Rules;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Trait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each switch turns its own rule off. A new switch does not compile until it has a case here. */
class RuleSwitchesTest {
  @ParameterizedTest
  @EnumSource(RuleSwitch.class)
  void aSwitchKeepsItsReleasedDefault(RuleSwitch rule) {
    assertThat(holds(rule, Rules.DEFAULT)).isTrue();
  }

  @ParameterizedTest
  @EnumSource(RuleSwitch.class)
  void aSwitchTurnsOffItsOwnRuleAndNoOther(RuleSwitch off) {
    Rules rules = Rules.DEFAULT.with(off, false);
    assertThat(RuleSwitch.values()).filteredOn(rule -> !holds(rule, rules)).containsExactly(off);
    assertThat(holds(off, rules.with(off, true))).isTrue();
  }

  @Test
  void aBlowThatTheStairsDidNotClearLandsAsThePlayerComesBack() {
    assertThat(backUnderABlow(Rules.DEFAULT.with(RuleSwitch.STAIRS_CLEAR_BLOWS, false)))
        .says("You climb to floor 1, Cellar 1.", "The goblin hits you for 7.");
  }

  private static boolean holds(RuleSwitch rule, Rules rules) {
    return switch (rule) {
      case SMASHING -> level("@0").rules(rules).play(attack(EAST)).known().prop(1, 0) == null;
      case THIEVES_SPARE_KEYS ->
          level("@g")
              .rules(rules)
              .with(goblin().that(new Behaviour.Steals()))
              .carrying(KEY)
              .cast(ALARM)
              .pack()
              .contains("key");
      case STAIRS_CLEAR_BLOWS -> backUnderABlow(rules).wounds() == 1;
      case WAITING_PUTS_OUT_FIRE ->
          level("@").rules(rules).cast(inflict(Status.BURNING, 5)).play(WAIT).wounds() == 2;
      case POISON_STOPS_HEALING ->
          level("@").rules(rules).regenerateEvery(1).cast(inflict(Status.POISONED, 5)).wounds()
              == 1;
      case IDENTIFY_BY_ELIMINATION ->
          level("@")
                  .rules(rules)
                  .carrying(HEALING, WATER)
                  .cast(new Effect.Identify())
                  .known()
                  .identified()
                  .size()
              == 3;
    };
  }

  private static Level backUnderABlow(Rules rules) {
    var slam = new Behaviour.WindsUp(Behaviour.Shape.RING, 1, 7, 9);
    return level("@>g")
        .above("<")
        .rules(rules)
        .with(goblin().that(Trait.ROOTED).that(slam))
        .cast(ALARM)
        .play(move(EAST), ENTER_PORTAL)
        .play(ENTER_PORTAL);
  }
}

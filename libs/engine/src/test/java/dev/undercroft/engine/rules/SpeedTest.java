package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.MonsterBuilder.goblin;
import static dev.undercroft.engine.rules.TestKinds.ALARM;
import static dev.undercroft.engine.rules.TestKinds.inflict;
import static dev.undercroft.engine.rules.TestKinds.onMonsters;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Trait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How often monsters act. */
class SpeedTest {
  @ParameterizedTest
  @CsvSource({"50, 2", "100, 4", "150, 6", "200, 8"})
  void speedSetsTheBlowsInFourTurns(int speed, int blows) {
    assertThat(level("@g").with(goblin().speed(speed)).cast(ALARM).play(3, WAIT)).hasWounds(blows);
  }

  @ParameterizedTest
  @CsvSource({"HASTED, 2", "SLOWED, 8"})
  void thePlayersPaceHalvesOrDoublesTheMonsters(Status status, int blows) {
    assertThat(level("@g").cast(ALARM, inflict(status, 9)).play(3, WAIT)).hasWounds(blows);
  }

  @ParameterizedTest
  @CsvSource({"HASTED, 8", "SLOWED, 2"})
  void aMonstersPaceDoublesOrHalvesItsOwn(Status status, int blows) {
    assertThat(level("@g").cast(ALARM, onMonsters(inflict(status, 9))).play(3, WAIT))
        .hasWounds(blows);
  }

  @Test
  void hasteAndSlownessCancelOut() {
    var game = level("@g").cast(ALARM, inflict(Status.HASTED, 9), inflict(Status.SLOWED, 9));
    assertThat(game.play(3, WAIT)).hasWounds(4);
  }

  @Test
  void aFastMonsterSeesThroughTheDoorThatItHasJustOpened() {
    var archer = goblin().speed(200).that(Trait.OPENS_DOORS).that(new Behaviour.Shoots(5, 0));
    assertThat(level("@.+g").with(archer).cast(ALARM)).looksLike("@.'g").hasWounds(1);
  }

  @Test
  void windingUpEndsAFastMonstersTurnAndWastesItsSpareActions() {
    var boss = goblin().speed(300).that(new Behaviour.WindsUp(Behaviour.Shape.RING, 1, 5, 9));
    var game = level("@g").with(boss).cast(ALARM);
    assertThat(game).hasWounds(0);
    assertThat(game.play(WAIT)).hasWounds(5);
    assertThat(game.play(WAIT)).hasWounds(5 + 3);
  }
}

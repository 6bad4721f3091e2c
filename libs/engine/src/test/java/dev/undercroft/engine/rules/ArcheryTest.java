package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.rules.Actions.attack;
import static dev.undercroft.engine.rules.Actions.shoot;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.MonsterBuilder.dummy;
import static dev.undercroft.engine.rules.TestKinds.ALARM;
import static dev.undercroft.engine.rules.TestKinds.BOW;
import static dev.undercroft.engine.rules.TestKinds.SWORD;
import static dev.undercroft.engine.rules.TestKinds.enchanted;
import static dev.undercroft.engine.rules.TestKinds.hurt;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.Category;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The player's bow. */
class ArcheryTest {
  @Test
  void anArrowHitsTheFirstMonsterInItsWay() {
    var game = level("@.dd.").carrying(BOW).cast(ALARM).play(shoot(EAST, 4));
    assertThat(game).says("You shoot the dummy for 3.");
    assertThat(game.events(Event.Shot.class)).containsExactly(new Event.Shot(0, 0, 2, 0));
    assertThat(game.known().monsters()).extracting(SeenMonster::hp).containsExactly(7, 10);
  }

  @ParameterizedTest
  @EnumSource(Direction.class)
  void anArrowFliesInAnyDirectionUntilAWall(Direction way) {
    var game =
        level(
                """
                .....
                .....
                ..@..
                .....
                .....""")
            .carrying(BOW)
            .play(shoot(way, 4));
    Position end = new Position(2, 2).step(way).step(way);
    assertThat(game.events(Event.Shot.class))
        .containsExactly(new Event.Shot(2, 2, end.x(), end.y()));
  }

  @Test
  void anArrowFliesNoFartherThanItWasAimed() {
    assertThat(level("@..d").carrying(BOW).play(shoot(EAST, 2))).says("Your arrow hits nothing.");
  }

  @Test
  void aShotBeyondTheBowsRangeFails() {
    assertThat(level("@d").carrying(BOW).play(shoot(EAST, 5)))
        .says("That is out of range: your bow reaches 4 tiles.");
  }

  @Test
  void aBowInThePackDoesNotShoot() {
    assertThat(level("@d").carrying(SWORD, BOW).play(shoot(EAST, 1)))
        .says("You need to equip a bow to shoot.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"@\"d", "@|d", "@0d"})
  void windowsGatesAndBouldersPassSightButNotArrows(String picture) {
    var game = level(picture).carrying(BOW).play(shoot(EAST, 2));
    assertThat(game).sees(picture).says("Your arrow hits nothing.");
    assertThat(game.events(Event.Shot.class)).isEmpty();
  }

  @Test
  void aHitInTheDarkNamesNobodyButEarnsTheKill() {
    var game =
        level("@...d").dark().carrying(BOW).with(dummy().hp(1).experience(7)).play(shoot(EAST, 4));
    assertThat(game).says("Your arrow hits something in the dark.");
    assertThat(game.events(Event.Shot.class)).containsExactly(new Event.Shot(0, 0, 2, 0));
    assertThat(game.player().experience()).isEqualTo(7);
  }

  @Test
  void aBowAddsNothingToABlow() {
    assertThat(level("@d").attack(4).carrying(BOW).cast(ALARM).play(attack(EAST)))
        .says("You hit the dummy for 5.");
  }

  @Test
  void aBowsEffectsGoWithItsArrowsAlone() {
    var game = level("@d").carrying(enchanted("stinger", Category.BOW, hurt(2))).cast(ALARM);
    assertThat(game.play(attack(EAST))).says("You hit the dummy for 1.");
    assertThat(game.play(shoot(EAST, 1)))
        .says("You shoot the dummy for 1.", "The stinger hurts the dummy for 2.");
  }
}

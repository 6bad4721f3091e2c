package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.Direction.SOUTHEAST;
import static dev.undercroft.engine.Direction.SOUTHWEST;
import static dev.undercroft.engine.rules.Actions.attack;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Level.level;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Placement;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Visibility;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pushing boulders, and the buttons and gates that they work. */
class BouldersTest {
  @ParameterizedTest
  @CsvSource({"NORTH, 2, 0", "SOUTH, 2, 4", "EAST, 4, 2", "WEST, 0, 2"})
  void aStepPushesABoulderOneTile(Direction way, int x, int y) {
    var game =
        level(
                """
                .....
                ..0..
                .0@0.
                ..0..
                .....""")
            .play(move(way));
    Position from = new Position(2, 2).step(way);
    Terrain boulder = game.game().ruleset().terrain(Role.BOULDER);
    assertThat(game).says("You push the boulder.");
    assertThat(game.position()).isEqualTo(from);
    assertThat(game.known().prop(from.x(), from.y())).isNull();
    assertThat(game.known().prop(x, y)).isEqualTo(boulder);
    assertThat(game.events(Event.PropMoved.class))
        .containsExactly(new Event.PropMoved(boulder, from.x(), from.y(), x, y));
  }

  @ParameterizedTest
  @ValueSource(strings = {"@0", "@0#", "@00.", "@0d.", "@0+", "@0>", "@0^", "@0:"})
  void aBoulderNeedsFreeGroundBehindIt(String picture) {
    assertThat(level(picture).play(move(EAST)))
        .looksLike(picture)
        .says("The boulder will not move that way.");
  }

  @Test
  void aBoulderMovesOnlyStraightAndCanBeSmashed() {
    var game =
        level(
            """
            @..
            .0.
            ...""");
    assertThat(game.play(move(SOUTHEAST))).says("The boulder will not move that way.");
    assertThat(game.play(attack(SOUTHEAST)))
        .says("You smash the boulder.")
        .looksLike(
            """
            @..
            ...
            ...""");
  }

  @Test
  void aBoulderOnAButtonOpensTheGate() {
    var game =
        level(
            """
            ######
            #@0_|#
            ######""");
    game.play(move(EAST));
    assertThat(game)
        .looksLike(
            """
            ######
            #.@0'#
            ######""");
  }

  @Test
  void gatesOpenOnlyWhenEveryButtonHoldsABoulder() {
    var game =
        level(
            """
            @0_|
            .0_|""");
    assertThat(game.play(move(EAST)))
        .says("You push the boulder.", "A button clicks.")
        .hasDone(Deed.OPEN_GATES, 0);
    assertThat(game.play(move(SOUTHWEST), move(EAST)))
        .says("You push the boulder.", "A button clicks.", "The gates grind open.")
        .hasDone(Deed.PRESS_BUTTON, 2)
        .hasDone(Deed.OPEN_GATES, 1)
        .looksLike(
            """
            ..0'
            .@0'""");
  }

  @Test
  void gatesOpenOnceAndStayOpen() {
    var game = level("@0_..|").play(move(EAST));
    assertThat(game.play(move(EAST))).looksLike("..@0.'").says("You push the boulder.");
  }

  @Test
  void aButtonClicksOnlyWhenMoreAreHeldThanEverBefore() {
    assertThat(level("@0__|").play(2, move(EAST)))
        .says("You push the boulder.", "A button clicks.", "You push the boulder.")
        .hasDone(Deed.PRESS_BUTTON, 1);
  }

  @Test
  void aRockDoesNotPressAButton() {
    assertThat(level("@8_|").play(move(EAST))).looksLike(".@8|").says("You push the rock.");
  }

  @Test
  void gatesStayShutOnAFloorWithoutButtons() {
    assertThat(level("@0.|").play(move(EAST))).looksLike(".@0|");
  }

  @Test
  void aSokobanLevelIsWonWhenEveryButtonHoldsABoulder() {
    var game = level("@0_").options(Options.SOKOBAN).play(move(EAST));
    assertThat(game).says("You push the boulder.", "A button clicks.", "You have won!");
    assertThat(game.game().outcome()).isEqualTo(new Outcome.Ended(Ending.VICTORY, 1, 1));
  }

  @Test
  void aSokobanLevelThatStartsSolvedIsWonOnlyAfterAPush() {
    var game =
        level("@.0._")
            .options(Options.SOKOBAN)
            .also(floor -> floor.prop(new Placement("boulder", 4, 0)));
    assertThat(game.play(move(EAST)).game().over()).isFalse();
    assertThat(game.play(move(EAST)).game().over()).isTrue();
  }

  @Test
  void aSokobanBoulderCannotBeSmashed() {
    assertThat(level("@0._").options(Options.SOKOBAN).play(attack(EAST)))
        .looksLike("@0._")
        .says("The boulder cannot be smashed on this level.");
  }

  @Test
  void gatesThatOpenOutOfSightAreRememberedAsOpen() {
    var game = level("|.@...........0_");
    IntStream.range(0, 11).forEach(step -> game.play(move(EAST)));
    assertThat(game.known().terrain(0, 0).role()).isEqualTo(Role.GATE);

    game.play(move(EAST));
    assertThat(game.known().visibility(0, 0)).isEqualTo(Visibility.REMEMBERED);
    assertThat(game.known().terrain(0, 0).role()).isEqualTo(Role.OPEN_DOOR);
  }
}

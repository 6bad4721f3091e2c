package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.Direction.SOUTH;
import static dev.undercroft.engine.Direction.WEST;
import static dev.undercroft.engine.rules.Actions.attack;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.TestKinds.PLATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Rocks and gems. */
class GravityTest {
  @Test
  void rocksAndGemsFallOneTileATurnAndBouldersDoNot() {
    var game =
        level(
            """
            @8*0
            ....
            ....""");
    assertThat(game.play(WAIT))
        .looksLike(
            """
            @..0
            .8*.
            ....""");
    assertThat(game.events(Event.PropMoved.class))
        .containsExactly(
            new Event.PropMoved(game.game().ruleset().terrain(Role.ROCK), 1, 0, 1, 1),
            new Event.PropMoved(game.game().ruleset().terrain(Role.GEM), 2, 0, 2, 1));
    assertThat(game.play(3, WAIT))
        .looksLike(
            """
            @..0
            ....
            .8*.""");
  }

  @Test
  void aColumnFallsTogether() {
    assertThat(
            level(
                    """
                    @#8
                    ##*
                    ##.""")
                .play(WAIT))
        .looksLike(
            """
            @#.
            ##8
            ##*""");
  }

  @Test
  void aRockRestsOnDirtStairsTrapsAndBoulders() {
    String picture =
        """
        @8.8.8.8.
        .:.>.^.0.""";
    assertThat(level(picture).play(WAIT)).looksLike(picture);
  }

  @Test
  void aRockRollsWestOffARockIfItCan() {
    assertThat(
            level(
                    """
                    @.8.
                    ..8.""")
                .play(2, WAIT))
        .looksLike(
            """
            @...
            .88.""");
  }

  @Test
  void aGemRollsEastOtherwiseOneStepATurn() {
    var game =
        level(
            """
            @#*.
            .#8.
            ..#.""");
    assertThat(game.play(WAIT))
        .looksLike(
            """
            @#.*
            .#8.
            ..#.""");
    assertThat(game.play(2, WAIT))
        .looksLike(
            """
            @#..
            .#8.
            ..#*""");
  }

  @Test
  void aRollNeedsRoomBothBesideAndBelow() {
    String picture =
        """
        @#8.
        ..*#""";
    assertThat(level(picture).play(WAIT)).looksLike(picture);
  }

  @Test
  void aRockRestsOnThePlayerButCrushesForEightOnceItHasFallen() {
    var game =
        level(
                """
                #8
                @:
                #:""")
            .carrying(PLATE);
    assertThat(game.play(move(EAST), WAIT, WAIT, move(SOUTH))).hasWounds(0);
    assertThat(game.play(3, WAIT)).says("The falling-rock hurts you for 8.").hasWounds(8);
  }

  @Test
  void aFallingGemCrushesAMonster() {
    var game =
        level(
                """
                @*
                ..
                .d""")
            .play(3, WAIT);
    assertThat(game).says("The falling-gem hurts the dummy for 8.");
    assertThat(game.monster().hp()).isEqualTo(2);
  }

  @Test
  void nothingFallsOnceThePlayerIsDead() {
    var game =
        level(
                """
                88
                ..
                @.""")
            .hp(8)
            .play(2, WAIT);
    assertThat(game.game().causeOfDeath()).isEqualTo("falling-rock");
    assertThat(game)
        .looksLike(
            """
            ..
            88
            @.""");
  }

  @Test
  void aRockIsPushedSidewaysAndFallsInTheSameTurn() {
    assertThat(
            level(
                    """
                    @8.
                    ##.""")
                .play(move(EAST)))
        .says("You push the rock.")
        .looksLike(
            """
            .@.
            ##8""");
    assertThat(level(".8@").play(move(WEST))).looksLike("8@.");
  }

  @ParameterizedTest
  @EnumSource(names = {"NORTH", "NORTHEAST"})
  void aRockIsNotPushedUpwards(Direction way) {
    assertThat(
            level(
                    """
                    ...
                    88.
                    @#.""")
                .play(move(way)))
        .says("The rock will not move that way.");
  }

  @Test
  void smashingARockLeavesTheOthersFalling() {
    var game =
        level(
                """
                .8.
                @88
                ...
                ...""")
            .play(attack(EAST));
    assertThat(game)
        .says("You smash the rock.")
        .looksLike(
            """
            ...
            @8.
            ..8
            ...""");
  }

  @Test
  void aStepCollectsAGemAndABlowDoesNotBreakIt() {
    var game = level("@*");
    assertThat(game.play(attack(EAST))).looksLike("@*").says("You attack, but nothing is there.");
    assertThat(game.play(move(EAST)))
        .looksLike(".@")
        .says("You pick up the gem.")
        .hasDone(Deed.COLLECT_GEM, 1);
    assertThat(game.player().gems()).isEqualTo(1);
    assertThat(game.play(move(WEST))).looksLike("@.");
  }

  @Test
  void aFallIsReportedOnlyWhenBothItsEndsAreInView() {
    var game =
        level(
                """
                .8
                ..
                ..
                @.
                ..
                ..
                ..""")
            .dark()
            .play(6, WAIT);
    assertThat(game.events(Event.PropMoved.class))
        .extracting(Event.PropMoved::toY)
        .containsExactly(2, 3, 4, 5);
  }
}

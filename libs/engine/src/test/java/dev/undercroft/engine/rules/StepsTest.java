package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.Direction.SOUTHEAST;
import static dev.undercroft.engine.Direction.SOUTHWEST;
import static dev.undercroft.engine.Direction.WEST;
import static dev.undercroft.engine.rules.Actions.attack;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Actions.shoot;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.Odds.firstRoll;
import static dev.undercroft.engine.rules.Odds.percent;
import static dev.undercroft.engine.rules.TestKinds.BOW;
import static dev.undercroft.engine.rules.TestKinds.KEY;
import static dev.undercroft.engine.rules.TestKinds.RATION;
import static dev.undercroft.engine.rules.TestKinds.hurt;
import static dev.undercroft.engine.rules.TestKinds.inflict;
import static dev.undercroft.engine.rules.TestKinds.onMonsters;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Status;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a step does, by the terrain that it meets. */
class StepsTest {
  private static final String ROOM =
      """
      ...
      .@.
      ...""";

  @ParameterizedTest
  @EnumSource(Direction.class)
  void aStepMovesOneTile(Direction way) {
    var game = level(ROOM).play(move(way));
    Position to = new Position(1, 1).step(way);
    assertThat(game.position()).isEqualTo(to);
    assertThat(game.events(Event.class))
        .containsExactly(new Event.Moved(Event.PLAYER, 1, 1, to.x(), to.y()));
  }

  @ParameterizedTest
  @CsvSource({"@#, wall", "@\", window", "@|, gate"})
  void solidTerrainBlocksAStep(String picture, String name) {
    assertThat(level(picture).play(move(EAST)))
        .looksLike(picture)
        .says("The " + name + " blocks your way.");
  }

  @ParameterizedTest
  @EnumSource(Direction.class)
  void beyondTheEdgeIsWall(Direction way) {
    assertThat(level("@").play(move(way))).says("The wall blocks your way.");
  }

  @Test
  void stairsPortalsButtonsAndOpenDoorsAreWalkedOver() {
    assertThat(level("@<>O_'.").play(6, move(EAST))).looksLike(".<>O_'@").saysNothing();
  }

  @Test
  void aDoorTakesATurnToOpenAndHidesTheRoomUntilThen() {
    var game = level("@+.");
    assertThat(game).isKnownAs("@+?");
    assertThat(game.play(move(EAST))).sees("@'.").says("You open the door.");
  }

  @Test
  void aLockedDoorStaysShutWithoutAKey() {
    assertThat(level("@=.").carrying(RATION).play(move(EAST)))
        .isKnownAs("@=?")
        .says("The door is locked. You need a key.");
  }

  @Test
  void aLockedDoorUsesUpOneKey() {
    var game = level("@=.").carrying(RATION, KEY, KEY).play(move(EAST));
    assertThat(game)
        .sees("@'.")
        .says("You unlock the door. The key stays in the lock.")
        .hasDone(Deed.UNLOCK_DOOR, 1);
    assertThat(game.pack()).containsExactly("ration", "key");
    assertThat(game.play(2, move(EAST))).looksLike(".'@");
  }

  @Test
  void aStepIntoDirtDigsItAwayAndMovesThere() {
    var game = level("@:");
    assertThat(game.play(move(EAST))).looksLike(".@").says("You dig through the dirt.");
    assertThat(game.play(move(WEST))).looksLike("@.");
  }

  @Test
  void aTrapShowsItsSignAndSpringsOnce() {
    var game = level("@^");
    assertThat(game).sees("@^");
    assertThat(game.play(move(EAST), move(WEST), move(EAST), move(WEST)))
        .says("You spring the trap.", "The trap hurts you for 6.")
        .looksLike("@.")
        .hasWounds(6);
  }

  @Test
  void aTrapsBurstReachesWhatIsSeenFromTheTrap() {
    var game =
        level(
                """
                @^
                #.
                #.
                #d""")
            .traps(onMonsters(hurt(2)));
    assertThat(game.known().monsters()).isEmpty();
    assertThat(game.play(move(EAST)))
        .says("You spring the trap.", "The trap hurts the dummy for 2.");
  }

  @Test
  void aFourWayLevelRefusesDiagonalStepsBlowsAndShots() {
    var game =
        level(
                """
                @.
                .d""")
            .fourWay()
            .carrying(BOW);
    for (Action action : List.of(move(SOUTHEAST), attack(SOUTHEAST), shoot(SOUTHEAST, 1))) {
      assertThat(game.play(action)).says("Only north, south, east and west work on this level.");
    }
    assertThat(game.play(move(EAST)).position()).isEqualTo(new Position(1, 0));
  }

  @Test
  void aConfusedPlayerStumblesOnHalfOfAllSteps() {
    assertThat(percent(seed -> confused(level(ROOM), seed).play(move(EAST)).player().x() != 2))
        .isEqualTo(50);
  }

  @Test
  void aStumbleSaysWhereItWent() {
    assertThat(confused(level(ROOM), firstRoll(0)).play(move(EAST)))
        .says("You are confused, and stumble southwest.")
        .looksLike(
            """
            ...
            ...
            @..""");
  }

  @Test
  void aStumbleThatGoesTheMeantWayIsNotMentioned() {
    assertThat(confused(level(ROOM), firstRoll(0)).play(move(SOUTHWEST))).saysNothing();
  }

  @Test
  void aStumbleOnAFourWayLevelIsNeverDiagonal() {
    assertThat(confused(level(ROOM).fourWay(), firstRoll(0)).play(move(EAST)))
        .says("You are confused, and stumble west.");
  }

  @Test
  void blowsAndShotsGoAstrayLikeSteps() {
    assertThat(confused(level("@d"), firstRoll(0)).play(attack(EAST)))
        .says("You are confused, and stumble southwest.", "You attack, but nothing is there.");
    assertThat(confused(level("@d").carrying(BOW), firstRoll(0)).play(shoot(EAST, 1)))
        .says("You are confused, and stumble southwest.", "Your arrow hits nothing.");
  }

  @ParameterizedTest
  @CsvSource({
    "@., true", "@+, true", "@:, true", "@^, true", "@*, true", "@0., true", "@8_, true",
    "@#, false", "@=, false", "@|, false", "@;, false", "@0, false", "@0>, false", "@00, false",
    "@0d, false", "@, false"
  })
  void thePlayerKnowsWhetherAStepEastWouldDoSomethingUseful(String picture, boolean useful) {
    assertThat(level(picture).known().canEnter(1, 0)).isEqualTo(useful);
  }

  @Test
  void thePlayerKnowsThatAKeyOpensALockedDoor() {
    assertThat(level("@=").carrying(KEY).known().canEnter(1, 0)).isTrue();
  }

  @Test
  void thePlayerKnowsWhichPushesWouldWork() {
    var game =
        level(
            """
            ..d...
            .000..
            .0@8.0
            ..0...
            ......""");
    assertThat(game)
        .marks(
            (x, y) -> game.known().prop(x, y) != null && game.known().canEnter(x, y),
            """
            ??????
            ??????
            ?0?8??
            ??0???
            ??????""");
  }

  private static Level confused(Level level, String seed) {
    return level.seed(seed).cast(inflict(Status.CONFUSED, 5));
  }
}

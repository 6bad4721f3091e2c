package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.Direction.WEST;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Actions.use;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.MonsterBuilder.goblin;
import static dev.undercroft.engine.rules.TestKinds.ALARM;
import static dev.undercroft.engine.rules.TestKinds.PLATE;
import static dev.undercroft.engine.rules.TestKinds.hurt;
import static dev.undercroft.engine.rules.TestKinds.inflict;
import static dev.undercroft.engine.rules.TestKinds.onMonsters;
import static dev.undercroft.engine.rules.TestKinds.scroll;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Event;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Trait;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The blows that a monster winds up a turn before they land. */
class SlamsTest {
  @Test
  void aRingMarksTheWalkableTilesWithinReach() {
    var game =
        woundUp(
            Behaviour.Shape.RING,
            2,
            """
            .......
            .......
            .@.....
            ...g...
            .....|.
            .......
            .......""");
    assertThat(game.messages()).endsWith("The goblin winds up a blow. Leave the marked tiles!");
    assertThat(game)
        .hasWounds(0)
        .marks(
            game.known()::threatened,
            """
            ???????
            ?.....?
            ?@....?
            ?..?..?
            ?....??
            ?.....?
            ???????""");
  }

  @Test
  void aLineRunsThroughThePlayerAsFarAsItsReach() {
    var game =
        woundUp(
            Behaviour.Shape.LINE,
            3,
            """
            .....
            .....
            ..@..
            .....
            ....g""");
    assertThat(game)
        .marks(
            game.known()::threatened,
            """
            ?????
            ?.???
            ??@??
            ???.?
            ?????""");
  }

  @Test
  void aCrossCoversThePlayerAndTheFourTilesBeside() {
    var game =
        woundUp(
            Behaviour.Shape.CROSS,
            3,
            """
            .....
            .@...
            ....g""");
    assertThat(game)
        .marks(
            game.known()::threatened,
            """
            ?.???
            .@.??
            ?.???""");
  }

  @Test
  void aMonsterOutOfReachOrOutOfLineComesCloserInstead() {
    assertThat(woundUp(Behaviour.Shape.RING, 2, "@..g")).looksLike("@.g.");
    assertThat(woundUp(Behaviour.Shape.LINE, 3, "@...\n...g")).looksLike("@.g.\n....");
  }

  @Test
  void theBlowLandsAfterTheNextActionAndArmourDoesNotSoftenIt() {
    var game = level("@.g").carrying(PLATE).with(boss(Behaviour.Shape.LINE, 2)).cast(ALARM);
    assertThat(game.play(WAIT)).says("The goblin hits you for 7.").hasDone(Deed.DODGE, 0);
    assertThat(game.events(Event.Slammed.class))
        .containsExactly(new Event.Slammed(List.of(new Position(1, 0), new Position(0, 0))));
    assertThat(game).marks(game.known()::threatened, "???");
  }

  @Test
  void leavingTheMarkedTilesDodgesItWhichIsADeedOnceForEachMonster() {
    var game = woundUp(Behaviour.Shape.RING, 1, "...@g");
    assertThat(game.play(move(WEST))).says("The blow misses you.").hasDone(Deed.DODGE, 1);
    assertThat(game.play(move(WEST), WAIT, WAIT, move(WEST)))
        .says("The goblin winds up a blow. Leave the marked tiles!", "The blow misses you.")
        .hasDone(Deed.DODGE, 1)
        .hasWounds(0);
  }

  @Test
  void betweenItsGreatBlowsAMonsterFightsAsUsual() {
    assertThat(woundUp(Behaviour.Shape.RING, 1, "@g").play(4, WAIT))
        .says(
            "The goblin hits you for 7.",
            "The goblin hits you for 1.",
            "The goblin hits you for 1.",
            "The goblin winds up a blow. Leave the marked tiles!");
  }

  @Test
  void theBlowHitsOtherMonstersToo() {
    assertThat(woundUp(Behaviour.Shape.RING, 1, "@gd").play(WAIT))
        .says("The goblin hits you for 7.", "The goblin hits the dummy for 7.");
  }

  @Test
  void theBlowStopsWhenItKillsThePlayer() {
    assertThat(level("@gd").hp(7).with(boss(Behaviour.Shape.RING, 1)).cast(ALARM).play(WAIT))
        .says("The goblin hits you for 7.", "You die.");
  }

  @Test
  void sleepOrDeathCancelsTheBlow() {
    for (Effect effect : List.of(inflict(Status.ASLEEP, 1), hurt(10))) {
      var game =
          level("@g")
              .with(boss(Behaviour.Shape.RING, 1))
              .carrying(scroll("spell", onMonsters(effect)));
      game.cast(ALARM).play(use("spell"));
      assertThat(game.known().threatened(0, 0)).isFalse();
      assertThat(game.play(WAIT)).hasWounds(0);
    }
  }

  @Test
  void marksOutOfSightAreNotShown() {
    var boss = boss(Behaviour.Shape.LINE, 4).that(Trait.SEES_IN_DARK);
    var game = level("@...g").dark().with(boss).cast(ALARM);
    assertThat(game).marks(game.known()::threatened, "@..??");
    assertThat(game.events(Event.WoundUp.class))
        .containsExactly(new Event.WoundUp(Event.NOBODY, "something"));
    assertThat(game.play(WAIT).events(Event.Slammed.class).get(0).tiles())
        .extracting(Position::x)
        .containsExactly(2, 1, 0);
  }

  private static MonsterBuilder boss(Behaviour.Shape shape, int reach) {
    return goblin().that(new Behaviour.WindsUp(shape, reach, 7, 4));
  }

  private static Level woundUp(Behaviour.Shape shape, int reach, String picture) {
    return level(picture).with(boss(shape, reach)).cast(ALARM);
  }
}

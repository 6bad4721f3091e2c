package dev.undercroft.content.rules;

import static dev.undercroft.content.rules.Stage.play;
import static dev.undercroft.content.rules.Stage.position;
import static dev.undercroft.content.rules.Stage.wounds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.Visibility;
import dev.undercroft.engine.kinds.Role;
import org.junit.jupiter.api.Test;

class TerrainRulesTest {
  @Test
  void aDoorTakesATurnToOpenAndHidesTheRoomUntilThen() {
    Game game = new Stage("@+.").start();
    assertThat(game.knowledge().visibility(2, 0)).isEqualTo(Visibility.UNKNOWN);
    assertThat(play(game, "e")).containsExactly("You open the door.");
    assertThat(position(game)).isEqualTo(new Position(0, 0));
    assertThat(game.knowledge().visibility(2, 0)).isEqualTo(Visibility.VISIBLE);
  }

  @Test
  void aLockedDoorUsesUpAKey() {
    Game game = new Stage("@=.").item("key", 0, 0).start();
    assertThat(play(game, "e")).containsExactly("The door is locked. You need a key.");
    play(game, ",eee");
    assertThat(position(game)).isEqualTo(new Position(2, 0));
    assertThat(game.knowledge().pack()).extracting(SeenItem::name).doesNotContain("key");
  }

  @Test
  void aWindowPassesSightButNeitherStepsNorArrows() {
    Game game = new Stage("@\".").item("short-bow", 0, 0).asleep("skeleton", 2, 0).start();
    assertThat(game.knowledge().monsters()).hasSize(1);
    assertThat(play(game, ",e")).contains("The window blocks your way.");
    play(game, new Action.Equip("short-bow"));
    assertThat(play(game, new Action.RangedAttack(Direction.EAST, 2)))
        .contains("Your arrow hits nothing.");
  }

  @Test
  void gatesOpenOnlyWhenEveryButtonHoldsABoulder() {
    Game game = new Stage("@0_|", ".0_#").start();
    assertThat(play(game, "e"))
        .contains("A button clicks.")
        .doesNotContain("The gates grind open.");
    assertThat(play(game, "wse")).contains("The gates grind open.");
    assertThat(game.knowledge().terrain(3, 0).role()).isEqualTo(Role.OPEN_DOOR);
  }

  @Test
  void aBoulderMovesOnlyStraightAndCanBeSmashed() {
    Game game = new Stage("@..", ".0.", "...").start();
    assertThat(play(game, new Action.Move(Direction.SOUTHEAST)))
        .containsExactly("The boulder will not move that way.");
    assertThat(play(game, new Action.Attack(Direction.SOUTHEAST)))
        .containsExactly("You smash the boulder.");
    assertThat(game.knowledge().prop(1, 1)).isNull();
  }

  @Test
  void aRockRestsOnThePlayerButCrushesOnceItHasFallen() {
    Game game = new Stage("#8", "@:", "#:").start();
    play(game, "e..s");
    assertThat(wounds(game)).isZero();
    assertThat(play(game, ".")).containsExactly("The falling-rock hurts you for 8.");
  }

  @Test
  void aGemRollsOffARockOneStepATurn() {
    Game game = new Stage("@#*.", ".#8.", "..#.").start();
    play(game, ".");
    assertThat(game.reveal().everything().prop(3, 0).name()).isEqualTo("gem");
    play(game, "..");
    assertThat(game.reveal().everything().prop(3, 2).name()).isEqualTo("gem");
  }

  @Test
  void aTrapShowsItsSignAndSpringsOnce() {
    Game game = new Stage("@^").start();
    assertThat(game.knowledge().terrain(1, 0).name()).isEqualTo("spike-trap");
    play(game, "ewe");
    assertThat(wounds(game)).isEqualTo(6);
  }

  @Test
  void darknessShowsTwoTilesALanternFiveAndABrazierItsSurroundings() {
    Game game = new Stage("@........", ";........").dark().start();
    assertThat(game.knowledge().visibility(2, 0)).isEqualTo(Visibility.VISIBLE);
    assertThat(game.knowledge().visibility(3, 0)).isEqualTo(Visibility.UNKNOWN);
    play(game, new Action.Use("lantern"));
    assertThat(game.knowledge().visibility(5, 0)).isEqualTo(Visibility.VISIBLE);
    assertThat(game.knowledge().visibility(6, 0)).isEqualTo(Visibility.UNKNOWN);
    play(game, new Action.Use("lantern"));
    assertThat(game.knowledge().visibility(4, 0)).isEqualTo(Visibility.REMEMBERED);
    play(game, "s");
    assertThat(game.knowledge().visibility(4, 0)).isEqualTo(Visibility.VISIBLE);
  }

  @Test
  void aFloorStaysAsItWasLeftAndGoingBackAndForthEarnsNothing() {
    Game game =
        new Stage("@+>")
            .item("key", 0, 0)
            .above(new Stage("@.O").terrain("stairs-up", 0, 0))
            .start();
    play(game, ",eee>");
    int score = game.score();
    play(game, ">");
    assertThat(game.floor()).isEqualTo(1);
    assertThat(game.knowledge().terrain(1, 0).role()).isEqualTo(Role.OPEN_DOOR);
    assertThat(game.knowledge().items(0, 0)).isEmpty();
    play(game, ">>>.....");
    assertThat(game.score()).isEqualTo(score).isPositive();
  }

  @Test
  void thePortalWinsUnlessItsGuardianLives() {
    assertThat(play(new Stage("@O#.").asleep("hollow-king", 3, 0).start(), "e>"))
        .contains("The portal is sealed while its guardian lives.");
    Game game = new Stage("@O").start();
    play(game, "e>");
    assertThat(game.outcome()).isEqualTo(new Outcome.Ended(Ending.VICTORY, 1, 2));
    assertThatThrownBy(() -> game.play(Action.WAIT)).isInstanceOf(IllegalStateException.class);
  }
}

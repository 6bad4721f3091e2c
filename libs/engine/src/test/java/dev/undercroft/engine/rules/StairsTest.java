package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.ENTER_PORTAL;
import static dev.undercroft.engine.Action.PICKUP;
import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.rules.Actions.attack;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.MonsterBuilder.dummy;
import static dev.undercroft.engine.rules.MonsterBuilder.goblin;
import static dev.undercroft.engine.rules.TestKinds.ALARM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Trait;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stairs, the portal, and the floors that the player has left. */
class StairsTest {
  @Test
  void stairsLeadDownToTheStartAndUpToTheStairsDown() {
    var game = level("@>.").above("..<").play(move(EAST));
    assertThat(game.known().hints())
        .containsExactly("You stand on the stairs down. Use enter_portal to descend.");
    assertThat(game.play(ENTER_PORTAL)).sees("..@").says("You descend to floor 2, Cellar 2.");
    assertThat(game.known())
        .returns(2, Knowledge::floor)
        .returns("Cellar 2", Knowledge::floorName)
        .returns(
            List.of("You stand on the stairs up. Use enter_portal to climb."), Knowledge::hints);
    assertThat(game.play(ENTER_PORTAL)).sees(".@.").says("You climb to floor 1, Cellar 1.");
    assertThat(game.game()).returns(1, Game::floor).returns(2, Game::deepestFloor);
  }

  @ParameterizedTest
  @ValueSource(strings = {"@<", "@>"})
  void stairsPastTheFirstOrLastFloorLeadNowhere(String picture) {
    assertThat(level(picture).play(move(EAST), ENTER_PORTAL)).says("These stairs lead nowhere.");
  }

  @Test
  void goingBackAndForthEarnsNothing() {
    var game = level("@>").above("<").play(move(EAST), ENTER_PORTAL);
    assertThat(game.game().score()).isEqualTo(30);
    assertThat(game.play(5, ENTER_PORTAL)).hasDone(Deed.REACH_FLOOR, 1);
    assertThat(game.game().score()).isEqualTo(30);
  }

  @Test
  void aFloorStaysAsItWasLeft() {
    var game =
        level(
                """
                #####8#$
                @-+>0.#D
                #####.##
                #####.##
                #####.##
                #####.##
                #####.##""")
            .above("<");
    game.play(move(EAST), PICKUP, move(EAST), move(EAST), move(EAST));
    String known = Pictures.draw(game.known());
    game.play(ENTER_PORTAL, WAIT, WAIT);
    assertThat(game.play(ENTER_PORTAL))
        .isKnownAs(known)
        .looksLike(
            """
            #####.#$
            ..'@0.#D
            #####.##
            #####.##
            #####.##
            #####.##
            #####8##""");
  }

  @Test
  void aFloorThatWasLeftKeepsItsObstacles() {
    var game = level("@>0#.").above("<").play(move(EAST), ENTER_PORTAL, ENTER_PORTAL);
    assertThat(game.play(move(EAST))).sees(".@0#?").says("The boulder will not move that way.");
    assertThat(level("@>0.g").above("<").cast(ALARM).play(move(EAST), ENTER_PORTAL, ENTER_PORTAL))
        .as("the boulder still stops a monster")
        .looksLike(".@0g.");
  }

  @Test
  void aFloorThatWasLeftKeepsItsLight() {
    var game = level("@>;.......").dark().above("<").play(move(EAST), move(EAST));
    assertThat(game.play(2, ENTER_PORTAL)).sees(".@&.....??");
    assertThat(game.play(2, move(EAST)))
        .says("You put out the lit-lamp.", "You light the lamp.")
        .hasDone(Deed.LIGHT_LAMP, 1);
  }

  @Test
  void takingTheStairsClearsAWoundUpBlow() {
    var game =
        level("@>g")
            .above("<")
            .with(
                goblin()
                    .that(Trait.ROOTED)
                    .that(new Behaviour.WindsUp(Behaviour.Shape.RING, 1, 7, 9)))
            .cast(ALARM);
    assertThat(game.play(move(EAST)).known().threatened(1, 0)).isTrue();
    assertThat(game.play(ENTER_PORTAL).play(ENTER_PORTAL))
        .says("You climb to floor 1, Cellar 1.", "The goblin hits you for 1.");
  }

  @Test
  void aMonsterOnTheStairsIsShovedToTheNearestFreeTile() {
    assertThat(returningOntoADummy(">D..#@>")).looksLike("@Dd.#.>");
  }

  @Test
  void aMonsterOnTheStairsWithNowhereToGoVanishes() {
    var game = returningOntoADummy(">#@>");
    assertThat(game).looksLike("@#.>");
    assertThat(game.game().reveal().minds()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"^@>, 1", ".@>, 0", "^#@>, 0"})
  void leavingDownwardsAfterSeeingATrapIsADeedOnceForEachFloor(String picture, int deeds) {
    var game = level(picture).above("<");
    assertThat(game.play(move(EAST), ENTER_PORTAL)).hasDone(Deed.AVOID_TRAPS, deeds);
    assertThat(game.play(2, ENTER_PORTAL)).hasDone(Deed.AVOID_TRAPS, deeds);
  }

  @Test
  void springingAnyTrapOrLeavingUpwardsIsNoSuchDeed() {
    assertThat(level("^@^>").above("<^").play(2, move(EAST)).play(2, ENTER_PORTAL))
        .hasDone(Deed.AVOID_TRAPS, 0);
  }

  @Test
  void thePortalWins() {
    var game = level("@O#D").play(move(EAST));
    assertThat(game.known().hints())
        .containsExactly("You stand on the portal. Use enter_portal to win.");
    assertThat(game.play(ENTER_PORTAL)).says("You have won!");
    assertThat(game.known().outcome()).isEqualTo(new Outcome.Ended(Ending.VICTORY, 1, 2));
    assertThat(game.known().hints()).isEmpty();
  }

  @Test
  void thePortalIsSealedWhileItsGuardianLives() {
    var game = level("@OD").with(dummy().hp(1).that(Trait.SEALS_PORTAL));
    assertThat(game.play(move(EAST), ENTER_PORTAL))
        .says("The portal is sealed while its guardian lives.");
    assertThat(game.play(attack(EAST)).play(ENTER_PORTAL)).says("You have won!");
  }

  @Test
  void aMonsterRemembersAFloorThatThePlayerHasLeft() {
    var game = level("@>.....g").above("<").with(goblin().sight(1)).cast(ALARM);
    assertThat(game.play(move(EAST), ENTER_PORTAL, ENTER_PORTAL)).looksLike(".@..g...");
    assertThat(game.mind().remembered().stream()).containsExactly(6, 7);
  }

  /** A player who climbs arrives at the first stairs down, which need not be the ones taken. */
  private static Level returningOntoADummy(String picture) {
    int stairs = picture.indexOf('>');
    return level(picture)
        .above("<")
        .also(floor -> floor.monster("dummy", stairs, 0))
        .play(move(EAST), ENTER_PORTAL, ENTER_PORTAL);
  }
}

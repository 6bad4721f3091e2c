package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.Direction.WEST;
import static dev.undercroft.engine.rules.Actions.drop;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Actions.use;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.TestKinds.LANTERN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Effect;
import org.junit.jupiter.api.Test;

/** Dark floors, the lantern and standing lamps. */
class LightTest {
  @Test
  void darknessShowsTwoTiles() {
    var game =
        level(
                """
                @...
                ....
                ....
                ....""")
            .dark();
    assertThat(game)
        .sees(
            """
            @..?
            ...?
            ..??
            ????""");
    assertThat(game.known().dark()).isTrue();
    assertThat(game.known().lit(0, 0)).isFalse();
    assertThat(game.known().hints()).containsExactly("This floor is dark.");
  }

  @Test
  void everyVisibleTileOfAnOrdinaryFloorIsLit() {
    var game = level("@.#.");
    assertThat(game).marks(game.known()::lit, "@.#?");
    assertThat(game.known().dark()).isFalse();
  }

  @Test
  void aLanternShinesItsRangeUntilItIsPutOut() {
    var game = level("@......").dark().carrying(LANTERN);
    assertThat(game.play(use("lantern"))).sees("@....??").says("You light the lantern.");
    assertThat(game.known().hints()).containsExactly("This floor is dark.", "Your lamp is lit.");
    assertThat(game.play(use("lantern")))
        .sees("@..????")
        .isKnownAs("@....??")
        .says("You put out the lantern.");
  }

  @Test
  void aLanternLightsACircle() {
    var game =
        level(
                """
                .......
                .......
                .....@.
                .......""")
            .dark()
            .carrying(LANTERN)
            .play(use("lantern"));
    assertThat(game)
        .marks(
            game.known()::lit,
            """
            ?......
            ?......
            ?....@.
            ?......""");
  }

  @Test
  void aLanternBurnsOneOilATurnAndGoesOutWithTheLast() {
    var game = level("@....").dark().oil(3).carrying(LANTERN).play(WAIT, use("lantern"), WAIT);
    assertThat(game.player()).returns(1, PlayerState::oil).returns(true, PlayerState::lampLit);
    assertThat(game.play(WAIT)).says("Your lamp runs out of oil.").sees("@..??");
    assertThat(game.play(use("lantern"))).says("Your lamp has no oil.").sees("@..??");
  }

  @Test
  void refuellingAddsOil() {
    var game = level("@").oil(3).cast(new Effect.Refuel(40));
    assertThat(game).says("You use the scroll.", "You have more oil.").hasDone(Deed.REFUEL, 1);
    assertThat(game.player().oil()).isEqualTo(43);
  }

  @Test
  void theLightGoesWithTheLastLantern() {
    var game = level("@....").dark().carrying(LANTERN, LANTERN).play(use("lantern"));
    assertThat(game.play(drop("lantern"))).sees("@....");
    assertThat(game.play(drop("lantern"))).sees("@..??");
    assertThat(game.player().lampLit()).isFalse();
  }

  @Test
  void droppingASpareLanternLightsNothing() {
    var game = level("@").carrying(LANTERN, LANTERN).play(drop("lantern"));
    assertThat(game.player().lampLit()).isFalse();
  }

  @Test
  void aBumpLightsAStandingLampForFiveTilesAndAnotherPutsItOut() {
    var game = level("@;.......").dark();
    assertThat(game.play(move(EAST))).says("You light the lamp.").sees("@&.....??");
    assertThat(game.play(move(EAST))).says("You put out the lit-lamp.").sees("@;.??????");
  }

  @Test
  void litGroundIsSeenAcrossTheDark() {
    var game = level("@\n.\n.\n.\n.\n.\n.\n.\n.\n&").dark();
    assertThat(game).sees("@\n.\n.\n?\n.\n.\n.\n.\n.\n?");
  }

  @Test
  void aDoorKeepsLightInUntilItOpens() {
    var game = level("&+@.....").dark();
    assertThat(game).marks(game.known()::lit, "?+??????");
    assertThat(game.play(move(WEST))).marks(game.known()::lit, "&'@...??");
  }

  @Test
  void onlyTheFirstLightingOfALampIsADeed() {
    assertThat(level(";@&").play(3, move(WEST)).play(2, move(EAST)))
        .looksLike("&@&")
        .hasDone(Deed.LIGHT_LAMP, 1);
  }
}

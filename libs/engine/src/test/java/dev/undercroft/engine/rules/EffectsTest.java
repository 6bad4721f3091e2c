package dev.undercroft.engine.rules;

import static dev.undercroft.engine.rules.Actions.use;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.Odds.outcomes;
import static dev.undercroft.engine.rules.Odds.percent;
import static dev.undercroft.engine.rules.TestKinds.hurt;
import static dev.undercroft.engine.rules.TestKinds.onMonsters;
import static dev.undercroft.engine.rules.TestKinds.scroll;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Effect;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What items, traps and blows can do, statuses aside. */
class EffectsTest {
  @Test
  void healingStopsAtFullHealth() {
    var heal = new Effect.Heal(5);
    assertThat(level("@").cast(hurt(7), heal, heal, heal))
        .says(
            "You use the scroll.",
            "The scroll hurts you for 7.",
            "You regain 5 hp.",
            "You regain 2 hp.")
        .hasWounds(0);
  }

  @Test
  void aMonsterIsHealedWithoutAWord() {
    var game = level("@d").cast(onMonsters(hurt(7), new Effect.Heal(5)));
    assertThat(game).says("You use the scroll.", "The scroll hurts the dummy for 7.");
    assertThat(game.monster().hp()).isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource({"14, 5, 1", "13, 5, 0", "14, 0, 0"})
  void healingFromAThirdOfFullHealthIsADeed(int wounds, int healing, int deeds) {
    var game = level("@").hp(21).carrying(scroll("salve", new Effect.Heal(healing)));
    assertThat(game.cast(hurt(wounds)).play(use("salve"))).hasDone(Deed.HEAL_NEAR_DEATH, deeds);
  }

  @Test
  void effectsStopWhenTheirTargetDies() {
    var game = level("@").cast(hurt(20), new Effect.Heal(5));
    assertThat(game).says("You use the scroll.", "The scroll hurts you for 20.", "You die.");
    assertThat(game.game().causeOfDeath()).isEqualTo("scroll");
    assertThat(level("@d").cast(onMonsters(hurt(10), hurt(1))))
        .says("You use the scroll.", "The scroll hurts the dummy for 10.", "The dummy dies.");
  }

  @Test
  void aChanceComesUpAsOftenAsItSays() {
    var chance = new Effect.Chance(35, List.of(hurt(1)));
    assertThat(percent(seed -> level("@").seed(seed).cast(chance).wounds() == 1)).isEqualTo(35);
  }

  @ParameterizedTest
  @CsvSource({
    "MAX_HP, maximum hp, 22, 0, 0",
    "ATTACK, attack, 20, 2, 0",
    "DEFENSE, defense, 20, 0, 2"
  })
  void aRaiseAddsToOneStat(Effect.Stat stat, String name, int hp, int attack, int defense) {
    var game = level("@").cast(new Effect.Raise(stat, 2));
    assertThat(game).says("You use the scroll.", "Your " + name + " rises.").hasWounds(0);
    assertThat(game.player())
        .returns(hp, PlayerState::maxHp)
        .returns(attack, PlayerState::attack)
        .returns(defense, PlayerState::defense);
  }

  @Test
  void aBurstReachesTheMonstersInViewWithinItsRadius() {
    var game = level("d#@.ddd").cast(new Effect.Burst(3, List.of(hurt(10))));
    assertThat(game).looksLike("d#@...d").hasWounds(0);
  }

  @Test
  void aNoiseDrawsTheMonstersWithinItsRadiusThroughWalls() {
    var game = level("@#DDD").cast(new Effect.Noise(3));
    assertThat(game).looksLike("@#ddD").says("You use the scroll.", "A great noise rings out.");
    assertThat(game.mind().quarry()).isEqualTo(new Position(0, 0));
  }

  @Test
  void effectsMeantForThePlayerDoNothingToAMonster() {
    var game =
        level("@d..")
            .cast(
                onMonsters(
                    new Effect.Teleport(),
                    new Effect.Feed(1),
                    new Effect.Refuel(1),
                    new Effect.MapFloor(),
                    new Effect.Identify(),
                    new Effect.Raise(Effect.Stat.MAX_HP, 1)));
    assertThat(game).looksLike("@d..").says("You use the scroll.");
  }

  @Test
  void aTeleportLandsInTheFartherHalfOfTheFreeTilesThatCouldBeWalkedTo() {
    assertThat(
            outcomes(
                seed -> level("@..+d^..=..").seed(seed).cast(new Effect.Teleport()).player().x()))
        .containsExactlyInAnyOrder(6, 7);
  }

  @Test
  void whatFollowsATeleportHappensWhereThePlayerLands() {
    assertThat(level("@+d.").cast(new Effect.Teleport(), onMonsters(hurt(1))))
        .says(
            "You use the scroll.",
            "You are suddenly elsewhere.",
            "The scroll hurts the dummy for 1.")
        .sees("?+d@");
  }

  @Test
  void aTeleportWithNowhereToGoDoesNothing() {
    assertThat(level("@#.").cast(new Effect.Teleport()))
        .looksLike("@#.")
        .says("You use the scroll.");
  }

  @Test
  void mappingShowsTerrainAndTheWallsBesideItButNoItemOrMonster() {
    var game =
        level(
                """
                @#######
                ########
                ####$d0#
                ########
                ########
                #####>##""")
            .cast(new Effect.MapFloor());
    assertThat(game)
        .says("You use the scroll.", "The shape of this floor comes to you.")
        .isKnownAs(
            """
            @#??????
            ##?#####
            ???#..0#
            ???#####
            ????###?
            ????#>#?""");
  }
}

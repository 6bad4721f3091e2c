package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.rules.Actions.attack;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Actions.shoot;
import static dev.undercroft.engine.rules.Actions.use;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.MonsterBuilder.dummy;
import static dev.undercroft.engine.rules.MonsterBuilder.goblin;
import static dev.undercroft.engine.rules.Odds.outcomes;
import static dev.undercroft.engine.rules.TestKinds.ALARM;
import static dev.undercroft.engine.rules.TestKinds.BOW;
import static dev.undercroft.engine.rules.TestKinds.MAIL;
import static dev.undercroft.engine.rules.TestKinds.SPEAR;
import static dev.undercroft.engine.rules.TestKinds.SWORD;
import static dev.undercroft.engine.rules.TestKinds.enchanted;
import static dev.undercroft.engine.rules.TestKinds.hurt;
import static dev.undercroft.engine.rules.TestKinds.inflict;
import static dev.undercroft.engine.rules.TestKinds.onMonsters;
import static dev.undercroft.engine.rules.TestKinds.scroll;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Trait;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Blows, deaths and experience. */
class CombatTest {
  @Test
  void aBlowDoesAttackLessDefenseGiveOrTakeOne() {
    assertThat(
            outcomes(
                seed ->
                    level("@d")
                        .seed(seed)
                        .attack(4)
                        .carrying(SWORD)
                        .with(dummy().defense(2))
                        .cast(ALARM)
                        .play(attack(EAST))
                        .messages()
                        .get(0)))
        .containsExactlyInAnyOrder(
            "You hit the dummy for 4.", "You hit the dummy for 5.", "You hit the dummy for 6.");
  }

  @Test
  void aMonstersBlowIsSoftenedByArmourAndAGuardingWeapon() {
    assertThat(
            outcomes(
                seed ->
                    level("@g")
                        .seed(seed)
                        .carrying(SPEAR, MAIL)
                        .with(goblin().attack(9))
                        .cast(ALARM)
                        .wounds()))
        .containsExactlyInAnyOrder(5, 6, 7);
  }

  @Test
  void aBlowDoesAtLeastOne() {
    var game = level("@d").with(dummy().defense(50)).cast(ALARM).play(attack(EAST));
    assertThat(game.monster().hp()).isEqualTo(9);
  }

  @ParameterizedTest
  @EnumSource(Direction.class)
  void aStepIntoAMonsterIsABlowLikeAnAttack(Direction way) {
    Position at = new Position(1, 1).step(way);
    for (Action action : List.of(move(way), attack(way))) {
      var game =
          level(
                  """
                  ...
                  .@.
                  ...""")
              .also(floor -> floor.monster("dummy", at.x(), at.y()))
              .cast(ALARM);
      assertThat(game.play(action).events(Event.class))
          .containsExactly(
              new Event.Hit(Event.PLAYER, "you", 1, "dummy", at.x(), at.y(), 1, Event.Blow.MELEE));
    }
  }

  @Test
  void aSleeperIgnoresAPlayerWhoStandsStillAndABlowOnItCountsThrice() {
    var game = level("@G").attack(2).with(goblin().hp(30).hearing(8).speed(0));
    assertThat(game.play(20, WAIT)).saysNothing();
    assertThat(game.play(2, move(EAST)))
        .says("You ambush the goblin for 9.", "You hit the goblin for 3.")
        .hasDone(Deed.AMBUSH, 1)
        .hasDone(Deed.KILL_UNAWARE, 0);
  }

  @Test
  void aRulesetWhoseMultiplierIsOneHasNoAmbush() {
    assertThat(level("@D").ambushMultiplier(1).play(attack(EAST)))
        .says("You hit the dummy for 1.")
        .hasDone(Deed.AMBUSH, 0);
  }

  @Test
  void aMonsterPutToSleepCanBeAmbushedAgainButTheDeedCountsOnce() {
    var game = level("@d").carrying(scroll("lullaby", onMonsters(inflict(Status.ASLEEP, 9))));
    game.play(attack(EAST), use("lullaby"));
    assertThat(game.play(attack(EAST)))
        .says("You ambush the dummy for 3.", "The dummy is no longer asleep.")
        .hasDone(Deed.AMBUSH, 1);
  }

  @Test
  void aBlowSetsItsVictimHuntingFromAnyDistance() {
    var game = level("@...D").carrying(BOW).with(dummy().hp(50)).play(shoot(EAST, 4));
    assertThat(game.monster().awareness()).isEqualTo(Awareness.HUNTING);
    assertThat(game.mind().quarry()).isEqualTo(new Position(0, 0));
  }

  @Test
  void aKillCountsForHowItWasDone() {
    assertThat(level("@d").with(dummy().hp(1)).cast(ALARM).play(attack(EAST)))
        .hasDone(Deed.KILL, 1)
        .hasDone(Deed.AMBUSH, 0)
        .hasDone(Deed.KILL_BY_SHOT, 0)
        .hasDone(Deed.KILL_UNAWARE, 0);
    assertThat(level("@d").with(dummy().hp(1)).carrying(BOW).play(shoot(EAST, 1)))
        .hasDone(Deed.KILL_BY_SHOT, 1)
        .hasDone(Deed.KILL_UNAWARE, 1)
        .hasDone(Deed.KILL_FROM_DARK, 0);
  }

  @Test
  void aKillFromTheDarkNeedsAnAmbushFromAnUnlitTile() {
    assertThat(level("@d").dark().with(dummy().hp(1)).play(attack(EAST)))
        .hasDone(Deed.KILL_FROM_DARK, 1);
    assertThat(level("&@d").dark().with(dummy().hp(1)).play(attack(EAST)))
        .hasDone(Deed.KILL_FROM_DARK, 0);
    assertThat(level("@d").dark().with(dummy().hp(1)).cast(ALARM).play(attack(EAST)))
        .hasDone(Deed.KILL_FROM_DARK, 0);
  }

  @Test
  void aDeadMonsterLeavesItsDropsAndFreesItsTile() {
    var game = level("@d.").with(dummy().hp(3).drops("gold", "key")).play(attack(EAST));
    assertThat(game).says("You ambush the dummy for 3.", "The dummy dies.").looksLike("@-.");
    assertThat(game.events(Event.Died.class)).containsExactly(new Event.Died(1, "dummy", 1, 0));
    assertThat(game.known().items(1, 0)).extracting(SeenItem::name).containsExactly("key", "gold");
    assertThat(game.game().reveal().minds()).isEmpty();
  }

  @Test
  void aMonsterStepsAtOnceOntoTheTileOfOneThatDied() {
    var game = level("@dg").with(dummy().hp(1)).cast(ALARM);
    assertThat(game.play(attack(EAST))).looksLike("@g.");
  }

  @Test
  void aMonsterKilledByThePlayerDoesNotStrikeBack() {
    assertThat(level("@g").with(goblin().hp(1)).cast(ALARM).play(attack(EAST)))
        .says("You hit the goblin for 1.", "The goblin dies.");
  }

  @Test
  void aWeaponsEffectsFallOnWhatItHits() {
    var game = level("@d").carrying(enchanted("fang", Category.WEAPON, hurt(2)));
    assertThat(game.play(attack(EAST)))
        .says("You ambush the dummy for 3.", "The fang hurts the dummy for 2.");
  }

  @Test
  void aMonstersEffectsFallOnThePlayerThatItHits() {
    var game = level("@g").with(goblin().onHit(hurt(2))).cast(ALARM);
    assertThat(game.play(WAIT)).says("The goblin hits you for 1.", "The goblin hurts you for 2.");
  }

  @Test
  void thePlayersDeathEndsTheTurnAndNamesTheKiller() {
    var game = level("g@r").hp(3).with(goblin().attack(9).speed(200)).cast(ALARM);
    assertThat(game.messages()).endsWith("The goblin hits you for 10.", "You die.");
    assertThat(game.player().hp()).isZero();
    assertThat(game.game().outcome()).isEqualTo(new Outcome.Ended(Ending.DEATH, 1, 1));
    assertThat(game.known().causeOfDeath()).isEqualTo("goblin");
  }

  @Test
  void anAttackerOutOfSightIsOnlySomething() {
    var game =
        level("@...g")
            .dark()
            .with(goblin().that(Trait.SEES_IN_DARK).that(new Behaviour.Shoots(5, 0)))
            .cast(ALARM);
    assertThat(game.events(Event.Hit.class))
        .containsExactly(
            new Event.Hit(
                Event.NOBODY, "something", Event.PLAYER, "you", 0, 0, 1, Event.Blow.SHOT));
  }

  @ParameterizedTest
  @CsvSource({
    "9, 1, 20, 0, 10",
    "10, 2, 24, 1, 30",
    "30, 3, 28, 1, 60",
    "60, 4, 32, 2, 0",
    "999, 4, 32, 2, 0"
  })
  void eachLevelAddsHitPointsAndEverySecondAddsAttack(
      int experience, int level, int hp, int attack, int nextLevelAt) {
    var game = level("@d").with(dummy().hp(1).experience(experience)).play(attack(EAST));
    assertThat(game.player())
        .returns(experience, PlayerState::experience)
        .returns(level, PlayerState::level)
        .returns(hp, PlayerState::hp)
        .returns(hp, PlayerState::maxHp)
        .returns(attack, PlayerState::attack)
        .returns(nextLevelAt, PlayerState::nextLevelAt);
    assertThat(game).hasDone(Deed.GAIN_LEVEL, level - 1);
    assertThat(game.events(Event.LevelGained.class))
        .extracting(Event.LevelGained::level)
        .isEqualTo(IntStream.rangeClosed(2, level).boxed().toList());
  }

  @Test
  void aDeathThatThePlayerSawEarnsExperience() {
    var game = level("@.d").with(dummy().experience(7)).cast(onMonsters(hurt(10)));
    assertThat(game.player().experience()).isEqualTo(7);
  }

  @Test
  void aDeathThatThePlayerNeitherDealtNorSawEarnsAndSaysNothing() {
    var game =
        level(
                """
                @#8
                ##.
                ##d""")
            .with(dummy().hp(1).experience(7))
            .play(2, WAIT);
    assertThat(game.game().reveal().minds()).isEmpty();
    assertThat(game).saysNothing().hasDone(Deed.KILL, 0);
    assertThat(game.player().experience()).isZero();
  }
}

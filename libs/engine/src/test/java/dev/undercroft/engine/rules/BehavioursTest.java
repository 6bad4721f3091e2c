package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.rules.Actions.attack;
import static dev.undercroft.engine.rules.Actions.shoot;
import static dev.undercroft.engine.rules.Actions.use;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.MonsterBuilder.dummy;
import static dev.undercroft.engine.rules.MonsterBuilder.goblin;
import static dev.undercroft.engine.rules.Odds.LOW_ROLLS;
import static dev.undercroft.engine.rules.Odds.outcomes;
import static dev.undercroft.engine.rules.Odds.percent;
import static dev.undercroft.engine.rules.TestKinds.ALARM;
import static dev.undercroft.engine.rules.TestKinds.BOW;
import static dev.undercroft.engine.rules.TestKinds.KEY;
import static dev.undercroft.engine.rules.TestKinds.LANTERN;
import static dev.undercroft.engine.rules.TestKinds.MAIL;
import static dev.undercroft.engine.rules.TestKinds.RATION;
import static dev.undercroft.engine.rules.TestKinds.SWORD;
import static dev.undercroft.engine.rules.TestKinds.hurt;
import static dev.undercroft.engine.rules.TestKinds.inflict;
import static dev.undercroft.engine.rules.TestKinds.onMonsters;
import static dev.undercroft.engine.rules.TestKinds.scroll;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Trait;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Monsters that flee, flit, keep away, shoot, summon and steal. */
class BehavioursTest {
  private static final Effect FEAR = onMonsters(inflict(Status.AFRAID, 2));
  private static final MonsterBuilder ARCHER = goblin().that(new Behaviour.Shoots(4, 2));
  private static final MonsterBuilder THIEF = goblin().hp(1).that(new Behaviour.Steals());

  @ParameterizedTest
  @CsvSource({"5, @g.., HUNTING", "6, @..g, FLEEING"})
  void aMonsterFleesAtItsShareOfHitPoints(int wounds, String picture, Awareness awareness) {
    var game =
        level("@.g.")
            .with(goblin().that(new Behaviour.Flees(40)))
            .cast(ALARM, onMonsters(hurt(wounds)));
    assertThat(game).looksLike(picture);
    assertThat(game.monster().awareness()).isEqualTo(awareness);
  }

  @Test
  void aRunnerFaltersOneTimeInFourAndDoesNotStrikeThen() {
    assertThat(percent(seed -> level("@g.").seed(seed).cast(ALARM, FEAR).monster().x() == 1))
        .isEqualTo(25);
    assertThat(level("@g.").seed(LOW_ROLLS).cast(ALARM, FEAR)).hasWounds(0);
  }

  @Test
  void aRunnerTakesTheFreeTileFarthestFromThePlayer() {
    assertThat(
            level(
                    """
                    ....
                    .@g.
                    ...#""")
                .cast(ALARM, FEAR))
        .looksLike(
            """
            ...g
            .@..
            ...#""");
    assertThat(
            level(
                    """
                    .@.
                    .g.
                    #..""")
                .cast(ALARM, FEAR))
        .looksLike(
            """
            .@.
            ...
            #.g""");
  }

  @Test
  void aCorneredRunnerFightsOnlyWhenThePlayerIsBesideIt() {
    assertThat(level("@g\n.#").cast(ALARM, FEAR)).looksLike("@g\n.#").hasWounds(1);
    assertThat(level("@.g").cast(ALARM, FEAR)).looksLike("@.g");
  }

  @Test
  void aMonsterHuntsAgainWhenItsFearEnds() {
    var game = level("@g....").cast(ALARM, FEAR).play(2, WAIT);
    assertThat(game).looksLike("@...g.");
    assertThat(game.play(WAIT)).looksLike("@..g..");
    assertThat(game.monster().awareness()).isEqualTo(Awareness.HUNTING);
  }

  @Test
  void aNoiseDoesNotTurnARunnerRound() {
    var game = level("@g...").with(goblin().speed(50)).carrying(scroll("horn", ALARM));
    game.cast(ALARM, onMonsters(inflict(Status.AFRAID, 9))).play(WAIT, use("horn"));
    assertThat(game.monster().awareness()).isEqualTo(Awareness.FLEEING);
  }

  @Test
  void aFlitterStepsAtRandomOnItsShareOfTurns() {
    var bat = goblin().that(new Behaviour.Flits(30));
    assertThat(percent(seed -> level("@g\n..").seed(seed).with(bat).cast(ALARM).wounds() == 0))
        .isEqualTo(30);
  }

  @Test
  void aFlitterWhoseStepIsBlockedActsAsUsual() {
    assertThat(level("@g").with(goblin().that(new Behaviour.Flits(100))).cast(ALARM)).hasWounds(1);
  }

  @ParameterizedTest
  @CsvSource({"@..g., @..g.", "@...g, @.g..", "@g, @g"})
  void aShyMonsterBacksOffOnEvenTurnsWhenTooNear(String start, String afterTwoTurns) {
    var game = level(start).with(goblin().that(new Behaviour.KeepsAway(3)));
    assertThat(game.cast(ALARM).play(WAIT)).looksLike(afterTwoTurns);
  }

  @Test
  void aShyMonsterWithItsBackToTheWallFights() {
    assertThat(level("@g").with(goblin().that(new Behaviour.KeepsAway(3))).cast(ALARM).play(WAIT))
        .hasWounds(2);
  }

  @Test
  void aMonsterTriesItsBehavioursInOrder() {
    var shy = new Behaviour.KeepsAway(4);
    var shoots = new Behaviour.Shoots(4, 0);
    assertThat(level("@.g.").with(goblin().that(shy, shoots)).cast(ALARM).play(WAIT))
        .looksLike("@..g")
        .hasWounds(1);
    assertThat(level("@.g.").with(goblin().that(shoots, shy)).cast(ALARM).play(WAIT))
        .looksLike("@.g.")
        .hasWounds(2);
  }

  @ParameterizedTest
  @EnumSource(Direction.class)
  void anArcherShootsAlongAnyOfTheEightDirections(Direction way) {
    Position at = new Position(3, 3).step(way).step(way).step(way);
    var game =
        level(".......\n".repeat(7))
            .also(floor -> floor.start(3, 3).monster("goblin", at.x(), at.y()))
            .with(ARCHER)
            .cast(ALARM);
    assertThat(game.messages()).endsWith("The goblin shoots you for 1.");
    assertThat(game.events(Event.Shot.class)).containsExactly(new Event.Shot(at.x(), at.y(), 3, 3));
    assertThat(game.events(Event.Moved.class)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "@g, MELEE",
    "@.g, SHOT",
    "@...g, SHOT",
    "@....g,",
    "@\".g,",
    "@.\"g,",
    "@d.g,",
    "@+.g,"
  })
  void anArcherShootsFromTwoTilesUpToItsRangeOverFreeGround(String picture, Event.Blow blow) {
    assertThat(level(picture).with(ARCHER).cast(ALARM).events(Event.Hit.class))
        .extracting(Event.Hit::blow)
        .isEqualTo(Stream.ofNullable(blow).toList());
  }

  @Test
  void anArcherOutOfLineDoesNotShoot() {
    assertThat(
            level(
                    """
                    @...
                    ...g""")
                .with(ARCHER)
                .cast(ALARM))
        .hasWounds(0);
    assertThat(
            level(
                    """
                    @..
                    ...
                    ..g""")
                .fourWay()
                .with(ARCHER)
                .cast(ALARM))
        .hasWounds(0);
  }

  @Test
  void anArcherDoesNotShootAtAPlayerThatItCannotSee() {
    assertThat(level("@..g").dark().with(ARCHER).cast(ALARM)).looksLike("@.g.").hasWounds(0);
  }

  @Test
  void anArcherReloadsForItsTurns() {
    var game = level("@...g").with(ARCHER).cast(ALARM);
    assertThat(game.play(2, WAIT)).saysNothing().looksLike("@.g..");
    assertThat(game.play(WAIT)).says("The goblin shoots you for 1.");
  }

  @Test
  void onlyTheVisiblePartOfAnArrowsFlightIsReported() {
    var archer = goblin().that(Trait.SEES_IN_DARK).that(new Behaviour.Shoots(5, 0));
    assertThat(level("@....g").dark().with(archer).cast(ALARM).events(Event.Shot.class))
        .containsExactly(new Event.Shot(2, 0, 0, 0));
  }

  @Test
  void aSummonerCallsHelpEverySoManyTurnsUpToItsLimit() {
    var game =
        level(
                """
                .|...
                @|.g.
                .|...""")
            .with(summoner("dummy", 3, 2));
    assertThat(game.cast(ALARM).messages()).endsWith("The goblin summons help.");
    assertThat(game.play(2, WAIT))
        .saysNothing()
        .looksLike(
            """
            .|.d.
            @|.g.
            .|...""");
    assertThat(game.play(WAIT)).says("The goblin summons help.");
    assertThat(game.play(20, WAIT))
        .looksLike(
            """
            .|.d.
            @|.g.
            .|.d.""");
  }

  @Test
  void aSummonedMonsterHuntsFromTheNextTurn() {
    var game = level("@..g").with(summoner("rat", 9, 1));
    assertThat(game.cast(ALARM)).looksLike("@.rg");
    assertThat(game.play(WAIT)).looksLike("@r.g").saysNothing();
  }

  @Test
  void aSummonerWithNoRoomFights() {
    assertThat(level("@g").with(summoner("rat", 1, 1)).cast(ALARM)).hasWounds(1);
  }

  @Test
  void aSummonerSpendsItsActionOnTheCall() {
    assertThat(level("@g.").with(summoner("rat", 1, 1)).cast(ALARM)).looksLike("@gr").hasWounds(0);
  }

  @Test
  void theSummonedDoNotSummon() {
    assertThat(level("@|g...").with(summoner("goblin", 1, 1)).cast(ALARM).play(5, WAIT))
        .looksLike("@|gg..");
  }

  @Test
  void aCallOutOfSightIsNotAnnounced() {
    var summoner = summoner("dummy", 1, 1).that(Trait.SEES_IN_DARK);
    assertThat(level("@...g.").dark().with(summoner).cast(ALARM))
        .looksLike("@...gd")
        .says("You use the scroll.", "A great noise rings out.");
  }

  @Test
  void killingTheSummonedEarnsNothing() {
    var game =
        level("@.g")
            .carrying(BOW)
            .with(summoner("dummy", 9, 1), dummy().hp(1).experience(7).drops("gold"));
    assertThat(game.cast(ALARM).play(shoot(EAST, 1))).looksLike("@.g");
    assertThat(game.player().experience()).isZero();
    assertThat(game.game().achievements()).isEmpty();
  }

  @Test
  void aThiefSnatchesAnItemInsteadOfStrikingAndRuns() {
    var game = level("@g..").with(THIEF).carrying(RATION).cast(ALARM);
    assertThat(game.messages()).endsWith("A thief steals your ration.");
    assertThat(game.pack()).isEmpty();
    assertThat(game.monster().awareness()).isEqualTo(Awareness.FLEEING);
    assertThat(game.play(2, WAIT)).looksLike("@..g").hasWounds(0);
  }

  @Test
  void aThiefMustStandBesideThePlayer() {
    var game = level("@.g").with(THIEF).carrying(RATION).cast(ALARM);
    assertThat(game).looksLike("@g.");
    assertThat(game.pack()).containsExactly("ration");
  }

  @Test
  void aThiefNeverTakesAKeyOrWhatIsEquipped() {
    var game = level("@g").with(THIEF).carrying(SWORD, MAIL, KEY).cast(ALARM);
    assertThat(game.messages()).endsWith("The goblin hits you for 1.");
    assertThat(game.pack()).containsExactly("key");
  }

  @Test
  void aThiefTakesAnyOtherItem() {
    assertThat(
            outcomes(
                seed ->
                    level("@g")
                        .seed(seed)
                        .with(THIEF)
                        .carrying(RATION, KEY, LANTERN)
                        .cast(ALARM)
                        .pack()))
        .containsExactlyInAnyOrder(List.of("key", "lantern"), List.of("ration", "key"));
  }

  @Test
  void aStolenLanternGoesOut() {
    var game = level("@.g..").dark().with(THIEF).carrying(LANTERN).cast(ALARM);
    assertThat(game.play(use("lantern"))).sees("@g.??");
    assertThat(game.player().lampLit()).isFalse();
  }

  @Test
  void aThiefDropsItsLootWhenItDies() {
    var thief = goblin().hp(1).drops("gold").that(new Behaviour.Steals());
    var game = level("@g").with(thief).carrying(RATION).cast(ALARM).play(attack(EAST));
    assertThat(game.known().items(1, 0))
        .extracting(SeenItem::name)
        .containsExactly("gold", "ration");
  }

  @Test
  void anArcherWhoseShotIsBlockedComesCloser() {
    assertThat(level("@d.g").with(ARCHER).cast(ALARM)).looksLike("@dg.");
  }

  private static MonsterBuilder summoner(String servant, int every, int most) {
    return goblin().that(Trait.ROOTED).that(new Behaviour.Summons(servant, every, most));
  }
}

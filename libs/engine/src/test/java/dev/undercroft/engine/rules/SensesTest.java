package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.Direction.SOUTH;
import static dev.undercroft.engine.Direction.WEST;
import static dev.undercroft.engine.rules.Actions.attack;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Actions.use;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.MonsterBuilder.dummy;
import static dev.undercroft.engine.rules.MonsterBuilder.goblin;
import static dev.undercroft.engine.rules.Odds.LOW_ROLLS;
import static dev.undercroft.engine.rules.Odds.percent;
import static dev.undercroft.engine.rules.TestKinds.ALARM;
import static dev.undercroft.engine.rules.TestKinds.LANTERN;
import static dev.undercroft.engine.rules.TestKinds.inflict;
import static dev.undercroft.engine.rules.TestKinds.scroll;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Placement;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Trait;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How monsters notice the player, and lose them. */
class SensesTest {
  @ParameterizedTest
  @CsvSource({"@g, 75", "@...g, 75", "@....g, 0", "@\".g, 75", "@+g, 0", "@G, 0"})
  void aMonsterThatSeesThePlayerNoticesThreeTimesInFour(String picture, int percent) {
    assertThat(notices(() -> level(picture).with(goblin().sight(4)), WAIT)).isEqualTo(percent);
  }

  @ParameterizedTest
  @CsvSource({"@.g, 20", "@..g, 0", "&@.....g, 75"})
  void inTheDarkAMonsterSeesTwoTilesAndNoticesOneTimeInFive(String picture, int percent) {
    assertThat(notices(() -> level(picture).dark(), WAIT)).isEqualTo(percent);
  }

  @Test
  void aLitLanternShowsThePlayerFromAfar() {
    assertThat(notices(() -> level("@......g").dark().carrying(LANTERN), use("lantern")))
        .isEqualTo(75);
  }

  @Test
  void darknessHidesNobodyFromAMonsterThatSeesInIt() {
    assertThat(notices(() -> level("@....g").dark().with(goblin().that(Trait.SEES_IN_DARK)), WAIT))
        .isEqualTo(75);
  }

  @ParameterizedTest
  @CsvSource({"@g, 20", "@.g, 0"})
  void aHiddenPlayerIsSeenOnlyFromTheNextTile(String picture, int percent) {
    ItemKind cloak = scroll("cloak", inflict(Status.HIDDEN, 5));
    assertThat(
            notices(
                () -> level(picture).carrying(cloak).with(goblin().that(Trait.SEES_IN_DARK)),
                use("cloak")))
        .isEqualTo(percent);
  }

  @ParameterizedTest
  @CsvSource({"@.#.G, 10", "@.#..G, 0"})
  void stepsWithinItsHearingWakeAMonsterOneTimeInTen(String picture, int percent) {
    assertThat(notices(() -> level(picture).with(goblin().hearing(3)), move(EAST)))
        .isEqualTo(percent);
  }

  @ParameterizedTest
  @CsvSource({"0@#...G, 30", "0@#....G, 0"})
  void smashingCarriesTwoTilesFartherAndWakesThreeInTen(String picture, int percent) {
    assertThat(notices(() -> level(picture).with(goblin().hearing(3)), attack(WEST)))
        .isEqualTo(percent);
  }

  @Test
  void aFightIsLoudUnlessAnAmbushKillsAtOnce() {
    assertThat(level("G@D").seed(LOW_ROLLS).with(dummy().hp(4)).play(attack(EAST)))
        .looksLike("g@d");
    assertThat(level("G@D").seed(LOW_ROLLS).with(dummy().hp(3)).play(attack(EAST)))
        .looksLike("G@.");
  }

  @Test
  void aNoiseLastsOneTurn() {
    var game = level("@.#G").with(goblin().hearing(3)).play(move(EAST));
    assertThat(game.play(200, WAIT)).looksLike(".@#G");
  }

  @Test
  void noticingTakesTheMonstersTurn() {
    var game = level("@g").seed(LOW_ROLLS);
    assertThat(game.play(WAIT)).says("The goblin notices you.");
    assertThat(game.play(WAIT)).says("The goblin hits you for 1.");
  }

  @Test
  void aMonsterOutOfSightNoticesWithoutAWord() {
    var game = level("@.#G").seed(LOW_ROLLS).with(goblin().hearing(3)).play(move(EAST));
    assertThat(game).looksLike(".@#g").saysNothing();
  }

  @Test
  void aHowlDrawsTheMonstersWithinEightTilesOfTheHowler() {
    var game = level("@.g#......DD").seed(LOW_ROLLS).with(goblin().that(Trait.HOWLS));
    assertThat(game.play(WAIT)).says("The goblin calls for help.").looksLike("@.g#......dD");
    assertThat(game.game().reveal().minds().get(1).quarry()).isEqualTo(new Position(0, 0));
  }

  @Test
  void otherMonstersRaiseNoAlarm() {
    assertThat(level("@.gD").seed(LOW_ROLLS).play(WAIT)).looksLike("@.gD");
  }

  @Test
  void aMonsterHuntsWhereItLastSawThePlayer() {
    var game =
        level(
                """
                @"..g
                .####
                .####
                .####""")
            .with(goblin().that(Trait.ROOTED))
            .cast(ALARM);
    assertThat(game.play(3, move(SOUTH)).mind().quarry()).isEqualTo(new Position(0, 0));
  }

  @Test
  void aHunterFollowsStepsThatItHears() {
    var game = level("@..#g").with(goblin().hearing(2)).cast(ALARM);
    assertThat(game.play(move(EAST)).mind().quarry()).isEqualTo(new Position(0, 0));
    assertThat(game.play(move(EAST)).mind().quarry()).isEqualTo(new Position(2, 0));
  }

  @Test
  void aHunterGivesUpOnItsFifteenthActionWithoutASign() {
    var game = level("@#g").cast(ALARM);
    assertThat(game.play(13, WAIT).monster().awareness()).isEqualTo(Awareness.HUNTING);
    assertThat(game.play(WAIT).monster().awareness()).isEqualTo(Awareness.UNAWARE);
    assertThat(game.mind().quarry()).isNull();
  }

  @Test
  void aHunterGivesUpWhereTheTrailEnds() {
    var game = level("...@.g").with(goblin().sight(0)).cast(ALARM).play(move(WEST));
    assertThat(game).looksLike("..@g..");
    assertThat(game.monster().awareness()).isEqualTo(Awareness.HUNTING);
    assertThat(game.play(WAIT).monster().awareness()).isEqualTo(Awareness.UNAWARE);
  }

  @Test
  void creepingPastAnUnawareMonsterIsADeedOnce() {
    var game = level("@..D");
    assertThat(game.play(2, move(EAST))).hasDone(Deed.CREEP_PAST, 0);
    assertThat(game.play(move(WEST))).hasDone(Deed.CREEP_PAST, 1);
    assertThat(game.play(move(EAST), move(WEST))).hasDone(Deed.CREEP_PAST, 1);
  }

  @Test
  void creepingPastCountsOnlyWhileTheMonsterIsInView() {
    var game = level("D@+.").carrying(scroll("blink", new Effect.Teleport()));
    assertThat(game.play(WAIT, use("blink"))).looksLike("D.+@").hasDone(Deed.CREEP_PAST, 0);
  }

  @Test
  void aKindsShareOfMonstersStartsAsleep() {
    assertThat(level("@gr").with(goblin().sleepPercent(100))).looksLike("@Gr");
    assertThat(
            level("@.")
                .with(goblin().sleepPercent(100))
                .also(floor -> floor.monster(new Placement("goblin", 1, 0, null, false))))
        .looksLike("@g");
  }

  /** The chance that the monster is hunting after the player's first action. */
  private static int notices(Supplier<Level> level, Action action) {
    return percent(seed -> level.get().seed(seed).play(action).mind().quarry() != null);
  }
}

package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.MonsterBuilder.goblin;
import static dev.undercroft.engine.rules.Odds.firstRoll;
import static dev.undercroft.engine.rules.Odds.percent;
import static dev.undercroft.engine.rules.TestKinds.ALARM;
import static dev.undercroft.engine.rules.TestKinds.inflict;
import static dev.undercroft.engine.rules.TestKinds.onMonsters;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Trait;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How monsters walk. In a trail, a digit is where the monster stood after that turn. */
class PathsTest {
  @Test
  void aHunterTakesTheStepThatEndsNearestThePlayer() {
    assertThat(
            trail(
                level(
                    """
                    @......
                    .......
                    ......g"""),
                5))
        .isEqualTo(
            """
            @5432..
            .....1.
            ......g""");
  }

  @Test
  void onAFourWayLevelAHunterNeitherStepsNorStrikesDiagonally() {
    var game =
        level(
                """
                @.
                .g""")
            .fourWay()
            .cast(ALARM);
    assertThat(game)
        .hasWounds(0)
        .looksLike(
            """
            @g
            ..""");
    assertThat(game.play(WAIT)).hasWounds(1);
    assertThat(level("@\ng").fourWay().cast(ALARM)).hasWounds(1);
  }

  @Test
  void elsewhereAHunterStrikesDiagonally() {
    assertThat(
            level(
                    """
                    @.
                    .g""")
                .cast(ALARM))
        .hasWounds(1);
  }

  @Test
  void aHunterGoesRoundWhatIsInItsWay() {
    assertThat(
            trail(
                level(
                    """
                    @."g.
                    .."..
                    .."..
                    ....."""),
                5))
        .isEqualTo(
            """
            @."g.
            5."1.
            .4"2.
            ..3..""");
  }

  @Test
  void aDetourLeadsAwayFromThePlayerIfItMust() {
    assertThat(
            trail(
                level(
                    """
                    .....
                    .|.|.
                    .|g|.
                    .|||.
                    ..@.."""),
                6))
        .isEqualTo(
            """
            ...2.
            .|1|3
            .|g|4
            .|||5
            ..@6.""");
  }

  @Test
  void aDetourOnAFourWayLevelCutsNoCorner() {
    assertThat(
            trail(
                level(
                        """
                        .g|@
                        .|..
                        ....""")
                    .fourWay(),
                7))
        .isEqualTo(
            """
            1g|@
            2|67
            345.""");
  }

  @Test
  void aHunterHopesThatWhatItHasNotSeenIsOpen() {
    assertThat(
            trail(
                level(
                        """
                        #######
                        #@#...#
                        #####.#
                        ###g..#
                        #######""")
                    .with(goblin().sight(1)),
                1))
        .isEqualTo(
            """
            #######
            #@#...#
            #####.#
            ###g1.#
            #######""");
  }

  @Test
  void aHunterThatKnowsThereIsNoWayStaysPut() {
    assertThat(level("@|g..").cast(ALARM).play(3, WAIT)).looksLike("@|g..");
  }

  @Test
  void aHunterHeadsForANoiseFarBeyondItsSight() {
    assertThat(trail(level("@...........g"), 3)).isEqualTo("@........321g");
    assertThat(trail(level("g...........@"), 3)).isEqualTo("g123........@");
    assertThat(trail(level("g\n" + ".\n".repeat(11) + "@"), 2)).startsWith("g\n1\n2\n.");
    assertThat(trail(level("@\n" + ".\n".repeat(11) + "g"), 2)).endsWith(".\n2\n1\ng");
  }

  @Test
  void huntersQueueInACorridor() {
    assertThat(level("@.gr.").cast(ALARM).play(2, WAIT)).looksLike("@gr..").hasWounds(2);
  }

  @Test
  void openingADoorTakesAMonstersAction() {
    var game = level("@.+g").with(goblin().that(Trait.OPENS_DOORS));
    assertThat(game.cast(ALARM)).looksLike("@.'g");
    assertThat(game.play(2, WAIT)).looksLike("@g'.");
  }

  @Test
  void doorsStopOtherMonstersAndLockedDoorsStopAll() {
    assertThat(level("@.+g").cast(ALARM).play(2, WAIT)).looksLike("@.+g");
    assertThat(level("@.=g").with(goblin().that(Trait.OPENS_DOORS)).cast(ALARM).play(2, WAIT))
        .looksLike("@.=g");
  }

  @Test
  void onlyAMonsterThatOpensDoorsPlansToGoThroughOne() {
    String picture =
        """
        @.+.g
        .|||.
        .....""";
    assertThat(level(picture).with(goblin().that(Trait.OPENS_DOORS)).cast(ALARM).monster())
        .returns(3, SeenMonster::x)
        .returns(0, SeenMonster::y);
    assertThat(level(picture).cast(ALARM).monster())
        .returns(4, SeenMonster::x)
        .returns(1, SeenMonster::y);
  }

  @Test
  void aMonsterStepsOverATrap() {
    var game = level("@.^g").cast(ALARM).play(WAIT);
    assertThat(game).looksLike("@g^.");
    assertThat(game.monster().hp()).isEqualTo(10);
  }

  @Test
  void aRootedMonsterStrikesButNeverMoves() {
    var rooted = goblin().that(Trait.ROOTED).that(new Behaviour.Flits(100));
    assertThat(level("@.g\n...").with(rooted).cast(ALARM).play(WAIT, move(EAST)))
        .looksLike(".@g\n...")
        .hasWounds(1);
  }

  @Test
  void aWandererTakesARandomStepEveryFourthTurnInItsOwnPhase() {
    var game =
        level(
                """
                @#.g.g.G.r
                ##........""")
            .with(goblin().that(Trait.WANDERS));
    assertThat(game.play(2, WAIT))
        .looksLike(
            """
            @#.g.g.G.r
            ##........""");
    assertThat(game.play(WAIT).known().turn()).isEqualTo(3);
    assertThat(game.game().reveal().minds())
        .extracting(mind -> mind.monster().y())
        .containsExactly(0, 1, 0, 0);
    assertThat(game.play(WAIT).game().reveal().minds())
        .extracting(mind -> mind.monster().y())
        .containsExactly(1, 1, 0, 0);
  }

  @Test
  void aConfusedMonsterStumblesOnHalfOfItsActions() {
    Effect confusion = onMonsters(inflict(Status.CONFUSED, 5));
    assertThat(percent(seed -> level("@g").seed(seed).cast(ALARM, confusion).wounds() == 0))
        .isEqualTo(50);
    assertThat(level("@g\n..").seed(firstRoll(0)).cast(ALARM, confusion)).looksLike("@.\ng.");
  }

  private static String trail(Level game, int turns) {
    List<SeenMonster> stops = new ArrayList<>(List.of(game.cast(ALARM).monster()));
    while (stops.size() < turns) {
      stops.add(game.play(WAIT).monster());
    }
    Knowledge start =
        Game.start(game.game().ruleset(), game.game().dungeon()).reveal().everything();
    var picture = new StringBuilder(Pictures.draw(start));
    for (int turn = 1; turn <= turns; turn++) {
      SeenMonster stop = stops.get(turn - 1);
      picture.setCharAt(stop.y() * (start.width() + 1) + stop.x(), Character.forDigit(turn, 10));
    }
    return picture.toString();
  }
}

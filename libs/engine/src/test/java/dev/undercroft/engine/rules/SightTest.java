package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.Direction.WEST;
import static dev.undercroft.engine.rules.Actions.attack;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Actions.shoot;
import static dev.undercroft.engine.rules.Actions.use;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.MonsterBuilder.dummy;
import static dev.undercroft.engine.rules.MonsterBuilder.goblin;
import static dev.undercroft.engine.rules.TestKinds.ALARM;
import static dev.undercroft.engine.rules.TestKinds.BOW;
import static dev.undercroft.engine.rules.TestKinds.scroll;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.undercroft.engine.Event;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.Visibility;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Trait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the player sees and remembers. FieldOfViewTest has the geometry. */
class SightTest {
  @Test
  void thePlayerSeesEightTiles() {
    assertThat(level("@.........")).isKnownAs("@........?");
  }

  @Test
  void whatLeavesTheViewIsRememberedWithoutItsMonsters() {
    var game = level("$d0@...").dark().play(move(WEST), attack(WEST), move(WEST));
    assertThat(game.play(4, move(EAST))).sees("????..@").isKnownAs("$.....@");
    assertThat(game.known().visibility(0, 0)).isEqualTo(Visibility.REMEMBERED);
    assertThat(game.known().monsters()).isEmpty();
  }

  @Test
  void nothingIsToldOfAnUnknownTile() {
    Knowledge known = level("@#0$d").known();
    assertThat(known.visibility(2, 0)).isEqualTo(Visibility.UNKNOWN);
    assertThat(known.terrain(2, 0)).isNull();
    assertThat(known.prop(2, 0)).isNull();
    assertThat(known.items(3, 0)).isEmpty();
    assertThat(known.monster(4, 0)).isNull();
    assertThat(known.lit(3, 0)).isFalse();
    assertThat(known.canEnter(3, 0)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"-1, 0", "0, -1", "2, 0", "0, 1", "999, 999", "-999, -999"})
  void beyondTheEdgeIsUnknown(int x, int y) {
    Knowledge known = level("@0").options(Options.SOKOBAN).known();
    assertThat(known.visibility(x, y)).isEqualTo(Visibility.UNKNOWN);
    assertThat(known.prop(x, y)).isNull();
    assertThat(known.items(x, y)).isEmpty();
    assertThat(known.monster(x, y)).isNull();
  }

  @Test
  void aTileThatChangesUnseenIsRememberedAsItWasUntilSeenAgain() {
    var game =
        level(
                """
                ##8###
                @.:...
                ##.###
                ##.###""")
            .dark();
    game.play(5, move(EAST));
    game.play(WAIT);
    assertThat(game)
        .looksLike(
            """
            ##.###
            .....@
            ##.###
            ##8###""");
    assertThat(game.known().prop(2, 2).role()).isEqualTo(Role.ROCK);
    assertThat(game.known().prop(2, 3)).isNull();
    game.play(3, move(WEST));
    assertThat(game.known().prop(2, 2)).isNull();
    assertThat(game.known().prop(2, 3).role()).isEqualTo(Role.ROCK);
  }

  @Test
  void aDoorOpenedOutOfSightIsRememberedShut() {
    var game =
        level("g+@..")
            .dark()
            .with(goblin().that(Trait.OPENS_DOORS))
            .carrying(scroll("horn", ALARM));
    game.play(move(EAST), move(EAST), use("horn"));
    assertThat(game).looksLike("g'..@").isKnownAs("?+..@");
    assertThat(game.play(move(WEST))).isKnownAs("?g.@.");
    assertThat(game.known().terrain(1, 0).role()).isEqualTo(Role.OPEN_DOOR);
  }

  @Test
  void lootDroppedOutOfSightIsNotKnownUntilSeen() {
    var game = level(".@.d").dark().carrying(BOW).with(dummy().hp(1).drops("gold"));
    assertThat(game.play(move(WEST), shoot(EAST, 3))).looksLike("@..$").isKnownAs("@...");
    assertThat(game.play(move(EAST), move(WEST))).isKnownAs("@..$");
  }

  @Test
  void monstersAreListedInReadingOrderAndNumberedOnFirstSight() {
    var game =
        level(
                """
                .+@.
                ##..""")
            .also(floor -> floor.monster("dummy", 0, 0).monster("dummy", 3, 1))
            .also(floor -> floor.monster("dummy", 2, 1).monster("dummy", 3, 0));
    assertThat(game.play(move(WEST)).known().monsters())
        .extracting(SeenMonster::id, SeenMonster::x, SeenMonster::y)
        .containsExactly(tuple(4, 0, 0), tuple(1, 3, 0), tuple(2, 2, 1), tuple(3, 3, 1));
  }

  @Test
  void aMonstersStepIsReportedOnlyWhenBothItsEndsAreInView() {
    var game = level("@...g").dark().cast(ALARM);
    assertThat(game.play(3, WAIT).events(Event.Moved.class))
        .containsExactly(new Event.Moved(1, 2, 0, 1, 0));
  }

  @Test
  void theViewsBoxReachesEightTilesAndStopsAtTheEdges() {
    String field = (".".repeat(30) + "\n").repeat(30);
    assertThat(level(field).also(floor -> floor.start(10, 12)).known().view())
        .isEqualTo(new Knowledge.Box(2, 4, 18, 20));
    assertThat(level("..@.\n....").known().view()).isEqualTo(new Knowledge.Box(0, 0, 3, 1));
  }

  @Test
  void anAllVisibleLevelShowsEverything() {
    var game = level("@#.........$d").options(Options.SOKOBAN);
    assertThat(game).sees("@#.........$d").isKnownAs("@#.........$d");
    assertThat(game.known().view()).isEqualTo(new Knowledge.Box(0, 0, 12, 0));
    assertThat(game.known().monsters()).extracting(SeenMonster::id).containsExactly(1);
  }
}

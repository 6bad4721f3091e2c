package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.MonsterBuilder.goblin;
import static dev.undercroft.engine.rules.TestKinds.ALARM;
import static dev.undercroft.engine.rules.TestKinds.VENOM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.Trait;
import java.util.BitSet;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;

/** The truth that is shown once a game is over. */
class RevelationTest {
  @Test
  void aRevelationNamesEveryItemAndNumbersEveryMonsterWithoutChangingTheGame() {
    var game = level("d#@d#d").carrying(VENOM);
    String hash = game.game().stateHash();
    assertThat(game.truth().pack()).extracting(SeenItem::name).containsExactly("venom");
    assertThat(game.truth().monsters()).extracting(SeenMonster::id).containsExactly(2, 1, 3);
    assertThat(game.game().stateHash()).isEqualTo(hash);
  }

  @Test
  void aMindShowsWhatItsMonsterSeesAndWhatItRemembers() {
    var game =
        level(
                """
                ........
                @.....g.
                ........""")
            .with(goblin().sight(1))
            .cast(ALARM)
            .play(2, WAIT);
    assertThat(game)
        .marks(
            tiles(game, game.mind().visible()),
            """
            ??...???
            ??.g.???
            ??...???""")
        .marks(
            tiles(game, game.mind().remembered()),
            """
            ?????...
            ?????...
            ?????...""");
  }

  @Test
  void aSleeperSeesNothing() {
    assertThat(level("@.G").mind().visible().isEmpty()).isTrue();
  }

  @Test
  void inTheDarkAMonsterSeesTwoTilesAndWhatIsLit() {
    var game = level("g\n.\n.\n.\n.\n.\n.\n.\n@\n&").dark();
    assertThat(game).marks(tiles(game, game.mind().visible()), "g\n.\n.\n?\n.\n.\n.\n.\n@\n?");
  }

  @Test
  void aMonsterThatSeesInTheDarkIsStoppedOnlyByWalls() {
    var game = level("g....+@").dark().with(goblin().that(Trait.SEES_IN_DARK));
    assertThat(game).marks(tiles(game, game.mind().visible()), "g....+?");
  }

  private static BiPredicate<Integer, Integer> tiles(Level game, BitSet tiles) {
    return (x, y) -> tiles.get(y * game.known().width() + x);
  }
}

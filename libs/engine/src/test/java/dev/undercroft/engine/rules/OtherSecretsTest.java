package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.TestKinds.HEALING;
import static dev.undercroft.engine.rules.TestKinds.KEY;
import static dev.undercroft.engine.rules.TestKinds.VENOM;
import static dev.undercroft.engine.rules.TestKinds.WATER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Placement;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.Visibility;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The redraw on which the secrecy tests of every view rest: it must change all that is unknown. */
class OtherSecretsTest {
  private static final String CELL_AND_CAVE =
      """
      @0d!#0.0.0.0.0.0..
      #####.8.8.8.8.8.8.
      #####*.*.*.*.*.*..
      """
          + "..................\n".repeat(12);

  private final Level level =
      level(CELL_AND_CAVE)
          .carrying(HEALING, VENOM, WATER, KEY)
          .also(floor -> floor.monster(new Placement("dummy", 17, 0, "Lurker", null)));
  private final Game other = level.game().withOtherSecrets("other");

  @Test
  void whatThePlayerKnowsStaysTheSame() {
    assertThat(level).isKnownAs(Pictures.draw(other.knowledge()));
    assertThat(other.knowledge().pack()).isEqualTo(level.known().pack());
    assertThat(other.knowledge().items(3, 0)).isEqualTo(level.known().items(3, 0));
    assertThat(other.knowledge().monsters()).isEqualTo(level.known().monsters());
  }

  @ParameterizedTest
  @EnumSource(names = {"BOULDER", "ROCK", "GEM"})
  void everyUnseenBoulderRockAndGemIsMoved(Role role) {
    Terrain prop = other.ruleset().terrain(role);
    List<Position> before =
        unseen(level.truth(), (known, at) -> prop.equals(known.prop(at.x(), at.y())));
    List<Position> after =
        unseen(truth(other), (known, at) -> prop.equals(known.prop(at.x(), at.y())));
    assertThat(before).hasSize(6);
    assertThat(after).isNotEmpty().doesNotContainAnyElementsOf(before);
  }

  @Test
  void theRedrawnRocksAndGemsFallAndTheOldOnesAreGone() {
    Game game = level("@#8\n" + "##.\n".repeat(200)).game().withOtherSecrets("other");
    String before = Pictures.draw(truth(game));
    game.play(WAIT);
    assertThat(only("8*", Pictures.draw(truth(game)))).isNotEqualTo(only("8*", before));
    assertThat(only("0", Pictures.draw(truth(game)))).isEqualTo(only("0", before));
  }

  @Test
  void unseenTerrainItemsAndMonstersAreDrawnAnew() {
    Knowledge truth = truth(other);
    assertThat(unseen(truth, (known, at) -> known.terrain(at.x(), at.y()).role() == Role.DOOR))
        .isNotEmpty();
    assertThat(unseen(truth, (known, at) -> !known.items(at.x(), at.y()).isEmpty()))
        .hasSizeBetween(10, 50);
    assertThat(truth.monsters()).extracting(SeenMonster::name).contains("goblin", "rat");
    assertThat(level.truth().monsters()).extracting(SeenMonster::title).contains("Lurker");
    assertThat(truth.monsters()).extracting(SeenMonster::title).doesNotContain("Lurker");
  }

  @Test
  void eachUnidentifiedItemBecomesAnotherKind() {
    assertThat(truth(other).pack())
        .extracting(SeenItem::name)
        .containsExactly("venom", "water", "healing", "key");
    assertThat(truth(other).items(3, 0)).extracting(SeenItem::name).containsExactly("venom");
  }

  @Test
  void rememberedTilesAreRedrawnButRememberedAsTheyWere() {
    var game = level("0!@...").dark().play(3, move(EAST));
    Game twice = game.game().withOtherSecrets("once").withOtherSecrets("twice");
    assertThat(Pictures.draw(twice.knowledge())).isEqualTo("0!...@");
    assertThat(twice.knowledge().items(1, 0)).isEqualTo(game.known().items(1, 0));
    assertThat(truth(game.game().withOtherSecrets("once")).prop(0, 0)).isNull();
  }

  @Test
  void theFloorsBelowAndTheSeedChange() {
    Dungeon dungeon = level("@>").above("<>").above("<").game().withOtherSecrets("other").dungeon();
    assertThat(dungeon.seed()).isEqualTo("other");
    assertThat(dungeon.floors())
        .extracting(FloorMap::name)
        .containsExactly("Cellar 1", "Cellar 3", "Cellar 2");
  }

  @Test
  void whatIsDrawnAnewCouldStandWhereItIs() {
    Knowledge truth = truth(other);
    assertThat(truth.monsters())
        .allMatch(monster -> truth.role(monster.x(), monster.y()).walkable());
    assertThat(unseen(truth, (known, at) -> known.terrain(at.x(), at.y()).role().isProp()))
        .isEmpty();
    assertThat(unseen(truth, (known, at) -> known.prop(at.x(), at.y()) != null))
        .allMatch(at -> truth.terrain(at.x(), at.y()).role().bearsProps());
  }

  private static Knowledge truth(Game game) {
    return game.reveal().everything();
  }

  private List<Position> unseen(Knowledge truth, BiPredicate<Knowledge, Position> wanted) {
    return IntStream.range(0, truth.width() * truth.height())
        .mapToObj(at -> new Position(at % truth.width(), at / truth.width()))
        .filter(at -> level.known().visibility(at.x(), at.y()) != Visibility.VISIBLE)
        .filter(at -> wanted.test(truth, at))
        .toList();
  }

  /** The picture with all other glyphs blanked. */
  private static String only(String glyphs, String picture) {
    return picture.replaceAll("[^\n" + glyphs + "]", ".");
  }
}

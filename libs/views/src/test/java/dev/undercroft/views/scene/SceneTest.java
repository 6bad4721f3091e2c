package dev.undercroft.views.scene;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.guide.Guide;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SceneTest {
  private static final String ROOM =
      """
    #######
    #@..r.#
    #.$..O#
    #######""";

  @Test
  void theTextHoldsStatusMapLegendThingsAndNews() {
    List<String> lines = Scene.of(Drawn.level(ROOM).knowledge()).text().lines().toList();
    assertThat(lines.get(0))
        .matches("Floor 1/1 turn 0 score 0 hp (\\d+)/\\1 attack \\d+ defense \\d+");
    assertThat(lines.subList(1, 5)).isEqualTo(ROOM.lines().toList());
    assertThat(lines.subList(5, lines.size()))
        .containsExactly(
            "@ you at 1,1 # wall . floor; top left is 0,0",
            "r rat 3 east (4,1), hp 4/4 unaware",
            "$ gold-coin 1 southeast (2,2)",
            "O portal 1 south 4 east (5,2)",
            "You enter The Test. Reach the portal and enter it to win.");
  }

  @Test
  void trapsAndLampsAreListedWithoutCoordinates() {
    assertThat(Scene.of(Drawn.level("@^$.&\n;....").knowledge()).text().lines())
        .contains("; brazier 1 south", "$ gold-coin 2 east (2,0)", "& lit-brazier 4 east")
        .anyMatch(line -> line.matches("\\^ \\S+-trap 1 east"));
  }

  @Test
  void theJsonKeepsWhatIsOutOfSight() {
    Game game =
        Drawn.level(
            """
            #####################
            #$@.................#
            #####################""");
    IntStream.range(0, 15).forEach(step -> game.play(new Action.Move(Direction.EAST)));
    JsonNode scene = Scene.of(game.knowledge()).json();
    assertThat(scene.at("/map/rows/1").asText()).isEqualTo("#$...............@..#");
    assertThat(scene.at("/map/visible/1").asText()).isEqualTo(" ".repeat(9) + "*".repeat(12));
    assertThat(Scene.of(game.knowledge()).fullText()).contains("\n#$...............@..#\n");
    assertThat(Scene.of(game.knowledge()).text())
        .contains("\n...............@..#\n", "top left is 2,0", "$ gold-coin 16 west (1,1)");
    assertThat(scene.at("/legend/$").asText()).isEqualTo("gold-coin");
    assertThat(scene.at("/things/0").toString())
        .contains("\"direction\":\"west\",\"distance\":16,\"visible\":false");
  }

  @Test
  void theHashFollowsTheSceneAndLookingChangesNothing() {
    Game game = Drawn.generated(Drawn.DEPTHS, 1);
    String state = game.stateHash();
    String first = Scene.of(game.knowledge()).hash();
    assertThat(Scene.of(game.copy().knowledge()).hash()).isEqualTo(first);
    assertThat(Affordances.of(game.knowledge()).list()).isNotEmpty();
    assertThat(game.stateHash()).isEqualTo(state);
    game.play(Action.WAIT);
    String second = Scene.of(game.knowledge()).hash();
    game.end(Ending.DISCONNECTED);
    assertThat(List.of(first, second, Scene.of(game.knowledge()).hash())).doesNotHaveDuplicates();
    assertThat(Scene.of(game.knowledge()).text()).endsWith("The game is over: disconnected.\n");
  }

  @Test
  void aSokobanSceneStatesItsGoal() {
    Game game = Drawn.level("#######\n#@0__0#\n#######", Options.SOKOBAN);
    game.play(new Action.Move(Direction.EAST));
    assertThat(Scene.of(game.knowledge()).text())
        .contains("#.@*_0#", "* boulder-on-button", "onto every button", "no diagonal");
  }

  @Test
  void theGuideNamesAllThatTheRulesetHasAndNothingThatItLacks() {
    for (Ruleset ruleset : List.of(Drawn.CLASSIC, Drawn.DEPTHS)) {
      String text = Guide.text(ruleset);
      ruleset
          .monsters()
          .forEach(
              kind ->
                  assertThat(text)
                      .contains(kind.name() + " (" + kind.look().glyph() + "): hp " + kind.hp()));
      ruleset.items().forEach(kind -> assertThat(text).contains(kind.name()));
      ruleset.lessons().forEach(lesson -> assertThat(text).contains(lesson.name()));
      assertThat(Guide.metadata(ruleset).at("/limits/turnCap").asInt())
          .isEqualTo(ruleset.turnCap());
    }
    assertThat(Guide.text(Drawn.DEPTHS)).contains("Boulders");
    assertThat(Guide.text(Drawn.CLASSIC)).doesNotContain("Boulders");
  }
}

package dev.undercroft.views.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Track;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.views.affordances.Affordance;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.scene.Drawn;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabelsTest extends InARoom {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    go north                   | move:north
    North.                     | move:north
    walk to the north-west     | move:northwest
    SE                         | move:southeast
    move nroth                 | move:north
    attack the rat to the east | attack:east
    hit rat                    | attack:east
    atack the rat              | attack:east
    kill the rat               | fight
    Explore!                   | explore
    pick up the ration         | take:6,2
    grab gold coin             | take:6,4
    enter the portal           | portal
    go to the portal           | goto:portal
    go to 1,1                  | goto:1,1
    **wait**                   | wait
    """)
  void aLabelIsReadLoosely(String label, String id) {
    assertMeans(new Input.ByLabel(label), id);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "fly",
        "flight",
        "explode",
        "go",
        "go northest",
        "don't go north",
        "go north or south",
        "go north?",
        "go 2 north",
        "the rat",
        "attack the bat",
        "pick up",
        "light",
        "take:1,1",
        "fight:9",
        "goto:0,0",
        "goto:9999,9999",
        "go north then wait"
      })
  void aLabelThatNamesNoOneChoiceIsAMiss(String label) {
    assertMisses(new Input.ByLabel(label));
  }

  @Test
  void aMissOffersTheNearestChoicesFirst() {
    assertThat(assertMisses(new Input.ByLabel("throw the ration")).choices().get(0).id())
        .isEqualTo("take:6,2");
  }

  @ParameterizedTest
  @EnumSource(Track.class)
  void everyListedChoiceIsReadByItsIdAndByItsLabel(Track track) {
    for (var lesson : Drawn.DEPTHS.lessons()) {
      var source = new DungeonSource(Drawn.DEPTHS.ref(), "1", lesson.name(), 1);
      readEveryChoice(Game.start(Drawn.DEPTHS, Dungeons.make(Drawn.DEPTHS, source)), track, 6);
    }
    readEveryChoice(Drawn.generated(Drawn.DEPTHS, 1), track, 60);
    readEveryChoice(Drawn.generated(Drawn.CLASSIC, 2), track, 40);
  }

  /** The guided track's first choice leads the game on, since it meets the most. */
  private static void readEveryChoice(Game game, Track track, int calls) {
    for (int call = 0; call < calls && !game.over(); call++) {
      InputReader reader = new InputReader(game, track);
      for (Affordance choice : reader.affordances().list()) {
        for (String text :
            List.of(choice.id(), choice.label(), choice.id() + " = " + choice.label())) {
          for (Input input :
              List.of(
                  new Input.ByLabel(text),
                  new Input.ByReply(text),
                  new Input.ByReply("Action: " + text))) {
            assertThatCode(() -> assertThat(reader.read(input).sameAs(Choice.of(choice))).isTrue())
                .as("%s", input)
                .doesNotThrowAnyException();
          }
        }
      }
      Inputs.play(
          game, new Input.ByAffordance(Affordances.of(game.knowledge()).list().get(0).id()));
    }
  }

  @ParameterizedTest
  @EnumSource(Track.class)
  void aLegalActionIsNeverAMiss(Track track) {
    for (String id : List.of("pickup", "attack:west", "move:east", "shoot:north:2")) {
      assertThat(Inputs.play(game.copy(), track, new Input.ByLabel(id)).actions())
          .as(id)
          .hasSize(1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "PLAIN, fight",
    "PLAIN, 'take:6,2'",
    "PLAIN, enter the portal",
    "BARE, kill the rat",
    "BARE, 'go to 1,1'",
    "BARE, keep exploring"
  })
  void aMacroThatTheTrackLacksIsAMiss(Track track, String label) {
    assertThat(Inputs.play(game, track, new Input.ByLabel(label)).miss()).isNotNull();
  }

  @Test
  void onAnExitDownIsInDoubtButUpIsAStep() {
    Inputs.play(game, new Input.ByAffordance("move:southwest"));
    Inputs.play(game, new Input.ByAffordance("move:south"));
    assertThat(assertMisses(new Input.ByLabel("go down")).reason()).contains("stairs");
    assertMeans(new Input.ByLabel("go up"), "move:north");
  }
}

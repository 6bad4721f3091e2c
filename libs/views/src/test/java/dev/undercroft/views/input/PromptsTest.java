package dev.undercroft.views.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Track;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.affordances.Stop;
import dev.undercroft.views.scene.Drawn;
import dev.undercroft.views.scene.Scene;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A model that reads only the prompt is told the truth, and all of it. */
class PromptsTest {
  private static Game lesson(String name) {
    return Game.start(
        Drawn.DEPTHS,
        Dungeons.make(Drawn.DEPTHS, DungeonSource.ofNewGame(Drawn.DEPTHS.ref(), "1", name, 1)));
  }

  private static Played choose(Game game, String id) {
    return Inputs.play(game, new Input.ByAffordance(id));
  }

  @ParameterizedTest
  @EnumSource
  void aStepIntoABrazierIsListedAndPutsItOut(Track track) {
    Game game = lesson("put-out-the-light");
    IntStream.range(0, 4).forEach(step -> game.play(new Action.Move(Direction.EAST)));

    assertThat(Affordances.of(game.knowledge(), track).text()).contains("move:east");
    assertThat(Inputs.play(game, track, new Input.ByAffordance("move:east")).messages())
        .contains("You put out the lit-brazier.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      move:north | The wall blocks your way.
      attack:east | You attack, but nothing is there.
      shoot:east | You need to equip a bow to shoot.
      shoot:east:3 | You need to equip a bow to shoot.
      pickup | There is nothing here to pick up.
      enter_portal | There are no stairs or portal here.
      use:dagger | The dagger cannot be used that way.
      equip:ration | The ration cannot be equipped.
      """)
  void aLegalActionIsPlayedEvenIfItFails(String id, String message) {
    for (Track track : Track.values()) {
      Played played = Inputs.play(lesson("drink-in-time"), track, new Input.ByAffordance(id));

      assertThat(played.actions()).hasSize(1);
      assertThat(played.messages()).containsExactly(message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      goto:1,1 | you are already on that tile
      goto:40,1 | you have not seen that tile; you are at 1,1
      goto:0,1 | goto will not enter the wall on that tile
      goto:3,1 | goto will not enter the spike-trap on that tile
      goto:4,1 | every known way there crosses a trap or needs something smashed
      goto:6,1 | you know no open way to that tile
      goto:7,1 | the rat stands on that tile
      rest | waiting would heal nothing
      explore | no open way leads to unseen ground
      use:moon | you carry no such item
      """)
  void aRefusalGivesItsReason(String id, String reason) {
    Game game = Drawn.level("#########\n#@.^.\".r#\n#########");

    assertThat(choose(game, id).text(game.knowledge()))
        .startsWith("Nothing was played: " + reason + ".\n");
  }

  @Test
  void gatesThatOpenOutOfSightAreDrawnOpenAndTheWayThroughIsOffered() {
    Game game =
        Drawn.level(
            """
        ####################
        #O|.@...........0_.#
        ####################""");
    IntStream.range(0, 12).forEach(step -> game.play(new Action.Move(Direction.EAST)));

    assertThat(Scene.of(game.knowledge()).text())
        .contains("The gates grind open.", "\nO'...")
        .doesNotContain("| gate");
    assertThat(choose(game, "portal").stop()).isEqualTo(Stop.ENDED);
  }

  @Test
  void thePromptTellsAllThatHappenedInsideAMacro() {
    int toldOfEarlierTurns = 0;
    for (int seed = 1; seed <= 3; seed++) {
      Game game = Drawn.generated(Drawn.DEPTHS, seed);
      for (int call = 0; call < 80 && !game.over(); call++) {
        List<String> messages = new ArrayList<>();
        String first = Affordances.of(game.knowledge()).list().get(0).id();
        Played played =
            Inputs.play(
                game,
                new Input.ByAffordance(first),
                () -> messages.addAll(game.knowledge().messages()));

        String prompt = played.text(game.knowledge());
        assertThat(messages).allMatch(prompt::contains);
        toldOfEarlierTurns += messages.size() - game.knowledge().messages().size();
      }
    }
    assertThat(toldOfEarlierTurns).isGreaterThan(50);
  }

  @Test
  void aMessageThatRepeatsIsToldOnceWithItsCount() {
    Game game = Drawn.level("#@#");
    Played played = Inputs.play(game, new Input.ByActions(Collections.nCopies(267, Action.PICKUP)));

    assertThat(played.text(game.knowledge()))
        .containsOnlyOnce("nothing here")
        .contains("There is nothing here to pick up. (x267)");
    assertThat(played.choice()).isEqualTo("267 actions");
  }

  @Test
  void aLevelsSceneStatesItsGoalAndTurnLimitAndADungeonsDoesNot() {
    assertThat(Scene.of(lesson("count-the-bottles").knowledge()).text())
        .contains("Reach the portal and enter it to win. The game ends at turn 40.");
    var json = Scene.of(lesson("one-boulder").knowledge()).json();
    assertThat(json.path("goal").asText())
        .isEqualTo("Reach the portal and enter it to win. The game ends at turn 500.");
    assertThat(json.path("warnings")).isEmpty();
    assertThat(Scene.of(Drawn.generated(Drawn.DEPTHS, 1).knowledge()).text())
        .doesNotContain("to win", "ends at turn");
  }
}

package dev.undercroft.views.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Game;
import dev.undercroft.views.scene.Drawn;
import dev.undercroft.views.wire.InvalidFields;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputsTest extends InARoom {
  @Test
  void keysAndClicksDoTheObviousThing() {
    assertMeans(new Input.ByKey("K"), "move:north");
    assertMeans(new Input.ByKey(" "), "wait");
    assertMeans(new Input.ByKey(">"), "portal");
    assertMeans(new Input.ByClick(3, 2), "attack:east");
    assertMeans(new Input.ByClick(1, 1), "move:northwest");
    assertMeans(new Input.ByClick(6, 2), "take:6,2");
    assertMeans(new Input.ByClick(7, 1), "goto:7,1");
    assertMisses(new Input.ByKey("F13"));
    assertMisses(new Input.ByKey("r"));
    assertMisses(new Input.ByClick(0, 0));
    assertMisses(new Input.ByClick(Integer.MIN_VALUE, Integer.MAX_VALUE));
  }

  @ParameterizedTest
  @CsvSource({"f, no monster is in view", "r, would heal nothing", ">, no open way"})
  void aKeyThatDoesNothingNowSaysWhy(String key, String reason) {
    Played played = Inputs.play(Drawn.level("#####\n#@#O#\n#####"), new Input.ByKey(key));

    assertThat(played.stop().because()).contains("you cannot", reason);
  }

  @Test
  void aListIsPlayedUntilTheGameEnds() {
    Game corridor = Drawn.level("####\n#@O#\n####");
    Played played =
        Inputs.play(
            corridor,
            new Input.ByActions(
                List.of(new Action.Move(Direction.EAST), Action.ENTER_PORTAL, Action.WAIT)));
    assertThat(played.actions()).hasSize(2);
    assertThat(played.json(corridor.knowledge()).at("/outcome/result").asText())
        .isEqualTo("victory");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    {}                                   | exactly one
    {"key":"k","label":"wait"}           | exactly one
    {"text":5}                           | text must be a string
    {"click":[1]}                        | two integers
    {"actions":[{"action":"wait"},{}]}   | actions[1].action
    """)
  void aFaultyBodyNamesItsField(String body, String cause) throws IOException {
    JsonNode json = new ObjectMapper().readTree(body);
    assertThatThrownBy(() -> Input.read(json))
        .isInstanceOf(InvalidFields.class)
        .hasMessageContaining(cause);
  }
}

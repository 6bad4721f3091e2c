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
import org.junit.jupiter.params.provider.ValueSource;

class InputsTest {
  private final Game game =
      Drawn.level(
          """
    #########
    #.......#
    #.@r..%.#
    #.......#
    #O....$.#
    #########""");

  private List<Action> playedBy(Input input) {
    return Inputs.play(game.copy(), input).actions();
  }

  private void assertMeans(Input input, String id) {
    assertThat(playedBy(input)).isNotEmpty().isEqualTo(playedBy(new Input.ByAffordance(id)));
  }

  private Played.Miss assertMisses(Input input) {
    String before = game.stateHash();
    Played played = Inputs.play(game, input);
    assertThat(played.actions()).isEmpty();
    assertThat(game.stateHash()).isEqualTo(before);
    assertThat(played.miss().choices()).isNotEmpty();
    assertThat(played.miss().reason()).hasSizeLessThan(160);
    return played.miss();
  }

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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "go north",
        "{\"action\":\"move\",\"direction\":\"north\"}",
        "It is near.\r\n```json\r\n{\"action\": \"move\", \"direction\": \"North\",}\r\n```\r\nGood luck!",
        "{'affordance': 'move:north', reasoning: 'a {brace}'}",
        "The rat is close. I will go north.",
        "I should explore. I do not see a door.\n```json\n{\"affordance\":\"move:north\"}\n```",
        "Options:\n- wait\n- go south\nAction: go north",
        "Thought: back off\n**Action:** move north",
        "<think>go south, or {\"action\":\"wait\"}</think>\ngo north",
        "\uFEFF{\"key\":\"ArrowUp\"}",
        "{\"affordance\":\"move:north\"} Again: {\"label\":\"go north\"}"
      })
  void aRawReplyIsRead(String reply) {
    assertMeans(new Input.ByReply(reply), "move:north");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "I could go north, but {\"action\":\"fly\"}",
        "I could go north.",
        "{\"action\":\"wait\"} or {\"action\":\"move\",\"direction\":\"north\"}",
        "Go north. Go south.",
        "{\"action\":\"wait\"}\nGo north.",
        "I will go north. {\"action\":\"wait\"}",
        "Action: go south\nGo north.",
        "Do not do this: {\"action\":\"wait\"}",
        "I could send:\n```json\n{\"action\":\"wait\"}\n```\nbut I will not",
        "{\"action\":\"move\",\"direction\":\"nor",
        "{\"action\":\"move\"}",
        "{\"action\":\"wait\",\"action\":\"pickup\"}",
        "I will not {\"action\":\"wait\"}",
        "<think>go north",
        "[{\"action\":\"wait\"},{\"action\":\"pickup\"}]",
        "{\"action\":\"wait\"}\nAction: go north"
      })
  void aReplyThatChoosesNoOneThingIsAMiss(String reply) {
    assertMisses(new Input.ByReply(reply));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"a\":",
        "[",
        "go north. ",
        "a",
        " ",
        "action: ",
        "{} ",
        "<think></think>",
        "\n"
      })
  void aHugeReplyIsAMissThatIsNotEchoed(String piece) {
    assertMisses(new Input.ByReply(piece.repeat(Input.MAX_REPLY / piece.length())));
  }

  @Test
  void aMissOffersTheNearestChoicesFirst() {
    assertThat(assertMisses(new Input.ByLabel("throw the ration")).choices().get(0).id())
        .isEqualTo("take:6,2");
  }

  @Test
  void aReplysProseIsItsReasoning() {
    assertThat(Inputs.play(game, new Input.ByReply("It bites. {\"action\":\"wait\"}")).reasoning())
        .isEqualTo("It bites.");
  }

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

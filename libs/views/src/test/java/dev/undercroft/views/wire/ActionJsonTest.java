package dev.undercroft.views.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ActionJsonTest {
  private static JsonNode json(String text) throws Exception {
    return new ObjectMapper().readTree(text.replace('\'', '"'));
  }

  private static String keptOf(String reasoning) {
    return ActionJson.readRequest(ActionJson.write(Action.WAIT, reasoning)).reasoning();
  }

  @Test
  void everyActionReadsBackAsWritten() {
    var actions = new ArrayList<>(List.of(Action.WAIT, Action.PICKUP, Action.ENTER_PORTAL));
    actions.addAll(List.of(new Action.Use("a-b"), new Action.Drop("c"), new Action.Equip("d")));
    for (Direction way : Direction.ALL) {
      actions.addAll(
          List.of(new Action.Move(way), new Action.Attack(way), new Action.RangedAttack(way, 3)));
    }
    for (Action action : actions) {
      assertThat(ActionJson.read(ActionJson.write(action))).isEqualTo(action);
    }
    assertThat(actions.stream().map(a -> ActionJson.write(a).get("action").asText()).distinct())
        .containsExactlyInAnyOrderElementsOf(ActionJson.NAMES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          []                                                            | body
          {}                                                            | action
          {'action':'fly'}                                              | action
          {'action':['wait']}                                           | action
          {'action':'move'}                                             | direction
          {'action':'attack','direction':'up'}                          | direction
          {'action':'move','direction':4}                               | direction
          {'action':'ranged_attack'}                                    | direction distance
          {'action':'ranged_attack','direction':'east','distance':0}    | distance
          {'action':'ranged_attack','direction':'east','distance':-1e40}| distance
          {'action':'ranged_attack','direction':'east','distance':1.5}  | distance
          {'action':'ranged_attack','direction':'east','distance':'2'}  | distance
          {'action':'ranged_attack','direction':'east','distance':true} | distance
          {'action':'use','itemType':' '}                               | itemType
          {'action':'drop','itemType':7}                                | itemType
          {'action':'wait','reasoning':{},'expectedTurn':-1}            | reasoning expectedTurn
          """)
  void everyFieldAtFaultIsNamed(String body, String fields) throws Exception {
    JsonNode json = json(body);
    var refusal = catchThrowableOfType(InvalidFields.class, () -> ActionJson.readRequest(json));
    assertThat(refusal.details().keySet()).containsExactly(fields.split(" ", -1));
    assertThat(refusal.getMessage()).contains("must be");
  }

  @ParameterizedTest
  @CsvSource({"999,999", "3.0,3", "99999999999999999999999999,2147483647", "1e999,2147483647"})
  void anyPositiveIntegerIsADistance(String given, int read) throws Exception {
    var body = json("{'action':'ranged_attack','direction':'west','distance':" + given + "}");
    assertThat(ActionJson.read(body)).isEqualTo(new Action.RangedAttack(Direction.WEST, read));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Health Potion", "HEALTH_POTION", " health - potion\t"})
  void itemNamesAreSpelledAsInThePack(String name) {
    assertThat(ActionJson.read(ActionJson.write(new Action.Use(name))))
        .isEqualTo(new Action.Use("health-potion"));
  }

  @Test
  void anOverlongItemNameIsRefusedWithoutBeingEchoed() {
    var body = ActionJson.write(new Action.Use("x".repeat(ActionJson.MAX_ITEM_NAME + 1)));
    assertThat(catchThrowableOfType(InvalidFields.class, () -> ActionJson.read(body)))
        .hasMessage("itemType must be at most 200 characters long");
  }

  @Test
  void unusedAndNullFieldsAreIgnored() throws Exception {
    var body = json("{'action':'wait','direction':9,'mood':1,'reasoning':null,'expectedTurn':4}");
    assertThat(ActionJson.readRequest(body)).isEqualTo(new ActionRequest(Action.WAIT, null, 4));
  }

  @Test
  void reasoningKeepsItsFirstCharactersWhole() {
    String dragon = Character.toString(0x1F409);
    assertThat(keptOf("a".repeat(100_000))).hasSize(8_000);
    assertThat(keptOf("a".repeat(7_999) + dragon + "b")).isEqualTo("a".repeat(7_999) + dragon);
  }

  @Test
  void reasoningHoldsNothingThatCannotBeStored() {
    String replacement = Character.toString(0xFFFD);
    assertThat(keptOf("a\0b" + (char) 0xD83D)).isEqualTo("a" + replacement + "b" + replacement);
  }
}

package dev.undercroft.system.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;

/** What the contract promises beyond its schemas, against which every answer is validated. */
final class Shapes {
  static final String TIME = "\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?Z";

  private static final String NAME = "[a-z0-9]+(-[a-z0-9]+)*";

  private Shapes() {}

  static void hasOnly(JsonNode json, String... fields) {
    assertThat(json.fieldNames()).toIterable().containsExactlyInAnyOrder(fields);
  }

  /** The body of an error answer. */
  static JsonNode error(Answer answer, int status) {
    assertThat(answer.expect(status).header("Content-Type")).startsWith("application/json");
    assertThat(answer.json().path("error").textValue()).isNotBlank().doesNotContain("Exception");
    return answer.json();
  }

  static void isObservation(JsonNode observation) {
    assertThat(observation.path("player").fieldNames())
        .toIterable()
        .contains("equippedWeapon", "equippedArmor");
    for (JsonNode item : observation.path("inventory")) {
      assertThat(item.path("name").textValue()).matches(NAME);
    }
    int around = 0;
    for (JsonNode tile : observation.path("visibleTiles")) {
      if (tile.has("monster")) {
        assertThat(tile.at("/monster/type").textValue()).matches(NAME);
      }
      int east = tile.path("x").intValue() - observation.at("/player/position/0").intValue();
      int south = tile.path("y").intValue() - observation.at("/player/position/1").intValue();
      around += Math.abs(east) <= 1 && Math.abs(south) <= 1 ? 1 : 0;
    }
    assertThat(around).as("the player's tile and its neighbours").isEqualTo(9);
  }
}

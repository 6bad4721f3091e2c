package dev.undercroft.system.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;

/** The contract's shapes. Existing clients fail on a field too many as on one too few. */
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
    hasOnly(observation, "turn", "floor", "player", "inventory", "visibleTiles", "messages");
    hasOnly(
        observation.path("player"),
        "position",
        "hp",
        "maxHp",
        "attack",
        "defense",
        "equippedWeapon",
        "equippedArmor");
    assertThat(observation.path("messages").isArray()).isTrue();
    assertThat(observation.path("inventory").isArray()).isTrue();
    for (JsonNode item : observation.path("inventory")) {
      hasOnly(item, "id", "type", "name");
      assertThat(item.path("name").textValue()).matches(NAME);
    }
    int around = 0;
    for (JsonNode tile : observation.path("visibleTiles")) {
      isTile(tile);
      int east = tile.path("x").intValue() - observation.at("/player/position/0").intValue();
      int south = tile.path("y").intValue() - observation.at("/player/position/1").intValue();
      around += Math.abs(east) <= 1 && Math.abs(south) <= 1 ? 1 : 0;
    }
    assertThat(around).as("the player's tile and its neighbours").isEqualTo(9);
  }

  private static void isTile(JsonNode tile) {
    if (tile.has("monster")) {
      hasOnly(tile, "x", "y", "type", "items", "monster");
      hasOnly(tile.path("monster"), "type", "hp", "maxHp");
      assertThat(tile.at("/monster/type").textValue()).matches(NAME);
    } else {
      hasOnly(tile, "x", "y", "type", "items");
    }
    assertThat(tile.path("type").textValue())
        .isIn("floor", "wall", "door", "stairs_down", "stairs_up", "portal");
    assertThat(tile.path("items").isArray()).isTrue();
  }
}

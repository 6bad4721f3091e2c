package dev.undercroft.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.upgrade.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A client written against the released OpenAPI document keeps working. */
class ReleasedApiTest {
  private static ObjectNode released;
  private static ObjectNode today;

  @BeforeAll
  static void readDocuments() throws IOException {
    released = ApiDocuments.of(Release.last());
    today = ApiDocuments.today();
  }

  @Test
  void todaysDocumentBreaksNothing() throws IOException {
    assertThat(released.path("paths")).hasSizeGreaterThan(50);
    assertThat(today.path("openapi").asText())
        .as("openapi-diff does not compare the types of OpenAPI 3.1")
        .startsWith("3.0.");
    List<String> corrections =
        Files.readAllLines(Installation.current().resolve("system-tests/openapi-corrections.txt"))
            .stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .toList();
    Set<String> breaking = BreakingChanges.between(released, today);

    assertThat(String.join("\n", breaking.stream().filter(b -> !corrections.contains(b)).toList()))
        .as("breaking changes")
        .isEmpty();
    assertThat(breaking).as("corrections that are still needed").containsAll(corrections);
  }

  /** Clients of the agent API look these up by name, and fail on one property more or fewer. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Observation",
        "Player",
        "InventoryItem",
        "VisibleTile",
        "Monster",
        "HealthResponse",
        "CreateGameResponse",
        "GameStateResponse",
        "ListGamesResponse",
        "GameSummary",
        "ActionResponse",
        "InProgressOutcome",
        "CompletedOutcome",
        "AbandonedOutcome",
        "MoveAction",
        "AttackAction",
        "WaitAction",
        "PickupAction",
        "DropAction",
        "UseAction",
        "EquipAction",
        "EnterPortalAction",
        "RangedAttackAction"
      })
  void aSchemaOfTheContractKeepsItsNameAndProperties(String name) {
    assertThat(properties(today, name)).isNotEmpty().isEqualTo(properties(released, name));
  }

  private static Set<String> properties(JsonNode document, String name) {
    JsonNode schema = document.at("/components/schemas/" + name);
    Set<String> properties = new TreeSet<>();
    schema.path("properties").fieldNames().forEachRemaining(properties::add);
    schema.path("required").forEach(required -> properties.add("required " + required.asText()));
    return properties;
  }
}

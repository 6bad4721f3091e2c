package dev.undercroft.gateway.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class OpenApiDocumentTest {
  private final JsonNode document = OpenApiDocument.assemble();

  @Test
  void everyReferenceLeadsSomewhere() {
    assertThat(document.findValuesAsText("$ref"))
        .isNotEmpty()
        .allSatisfy(
            reference ->
                assertThat(document.at(reference.substring(1)).isObject()).as(reference).isTrue());
  }

  @Test
  void everyOperationHasItsOwnId() {
    assertThat(document.path("paths").findValuesAsText("operationId"))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  @Test
  void theSchemasThatClientsCheckThemselvesAgainstAreThere() {
    assertThat(document.at("/components/schemas").fieldNames())
        .toIterable()
        .contains(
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
            "RangedAttackAction");
  }
}

package dev.undercroft.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.gateway.routes.Destination;
import dev.undercroft.gateway.routes.Route;
import dev.undercroft.gateway.routes.RouteTable;
import java.util.Locale;
import java.util.Map;

/** Adds what no resource states: its security, the gateway's refusals and the body of an error. */
final class CommonResponses {
  private CommonResponses() {}

  static void apply(ObjectNode document) {
    for (Map.Entry<String, JsonNode> path : document.path("paths").properties()) {
      for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
        Route route = RouteTable.find(operation.getKey().toUpperCase(Locale.ROOT), path.getKey());
        complete((ObjectNode) operation.getValue(), route);
      }
    }
    document.at("/components/responses").forEach(CommonResponses::addErrorBody);
  }

  private static void complete(ObjectNode operation, Route route) {
    ObjectNode responses = operation.withObjectProperty("responses");
    var security = operation.putArray("security");
    switch (route.access()) {
      case KEY -> {
        security.addObject().putArray("key");
        refer(responses, "401", "NoKey");
        refer(responses, "403", "KeyNotApproved");
      }
      case PLAYER, ORGANISER, ADMIN -> {
        security.addObject().putArray("signIn");
        refer(responses, "401", "NoToken");
        refer(responses, "403", "Forbidden");
      }
      case SAME_ORIGIN -> refer(responses, "403", "Forbidden");
      case ANYONE, SECRET -> {}
    }
    if (route.destination() == Destination.SPECTATOR
        && route.path().toString().startsWith("/api/games/{id}")) {
      refer(responses, "403", "Sealed");
    }
    refer(responses, "400", "InvalidRequest");
    refer(responses, "429", "QuotaUsedUp");
    refer(responses, "503", "Unavailable");
    for (Map.Entry<String, JsonNode> response : responses.properties()) {
      if (response.getKey().matches("[45]..")) {
        addErrorBody(response.getValue());
      }
    }
    OpenApiDocument.sortByName(responses);
  }

  private static void refer(ObjectNode responses, String status, String shared) {
    responses.putIfAbsent(
        status, responses.objectNode().put("$ref", "#/components/responses/" + shared));
  }

  private static void addErrorBody(JsonNode response) {
    if (!response.has("$ref") && !response.has("content")) {
      response
          .withObject("/content/application~1json/schema")
          .put("$ref", ValueSchemas.SCHEMAS + "Error");
    }
  }
}

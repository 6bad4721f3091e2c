package dev.undercroft.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.gateway.routes.Route;
import dev.undercroft.gateway.routes.RouteTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class OpenApiDocumentTest {
  private static final Path COMMITTED =
      Path.of("../gateway/src/main/resources/agent-api-openapi.yaml");

  private static JsonNode document;

  @BeforeAll
  static void generate() throws IOException {
    document = OpenApiDocument.generate(ApiClasses.ofApplications());
    if (Boolean.getBoolean("openapi.update")) {
      Files.writeString(COMMITTED, OpenApiDocument.toYaml(document));
    }
  }

  @Test
  void theCommittedDocumentIsUpToDate() throws IOException {
    assertThat(COMMITTED)
        .usingCharset(UTF_8)
        .as("The document is stale: run openapi/generate")
        .hasContent(OpenApiDocument.toYaml(document));
  }

  @Test
  void theDocumentAndTheRouteTableHaveTheSameApiRoutes() {
    List<String> documented = new ArrayList<>();
    for (Map.Entry<String, JsonNode> path : document.path("paths").properties()) {
      path.getValue()
          .fieldNames()
          .forEachRemaining(
              method -> documented.add(method.toUpperCase(Locale.ROOT) + " " + path.getKey()));
    }
    List<String> tabled = RouteTable.ROUTES.stream().map(Route::toString).toList();
    assertThat(tabled).containsAll(documented);
    assertThat(tabled).filteredOn(route -> route.contains(" /api/")).isSubsetOf(documented);
  }

  /** SmallRye takes the body of a 200 from the return type. Other statuses must name theirs. */
  @Test
  void everyOperationDescribesTheBodyOfItsSuccess() {
    assertThat(document.path("paths").findParents("operationId"))
        .isNotEmpty()
        .filteredOn(
            operation ->
                operation
                    .path("responses")
                    .propertyStream()
                    .noneMatch(OpenApiDocumentTest::isDescribedSuccess))
        .extracting(operation -> operation.path("operationId").asText())
        .isEmpty();
  }

  @Test
  void everyReferenceLeadsSomewhere() {
    assertThat(document.findValuesAsText("$ref"))
        .isNotEmpty()
        .allSatisfy(
            reference ->
                assertThat(document.at(reference.substring(1)).isObject()).as(reference).isTrue());
  }

  @Test
  void theGamesAreListedFirstAndTheAdminRoutesLast() {
    assertThat(document.path("tags").findValuesAsText("name"))
        .startsWith("Games")
        .endsWith("Account", "Admin");
  }

  @Test
  void everyOperationHasItsOwnId() {
    assertThat(document.path("paths").findValuesAsText("operationId"))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  private static boolean isDescribedSuccess(Map.Entry<String, JsonNode> response) {
    return response.getKey().equals("204")
        || (response.getKey().startsWith("2") && response.getValue().has("content"));
  }
}

package dev.undercroft.system.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.undercroft.cli.system.Http;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Holds every answer under {@code /api} to the document: its route, status, content type and JSON
 * body. Pages, Keycloak, MCP and the probes are not in the document. Threads may share a validator.
 */
public final class AnswerValidator {
  private static final String JSON_TYPE = "application/json";
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int FAULTS_SHOWN = 5;

  /** How the gateway refuses a request that matches no route. */
  private static final Set<Integer> NO_SUCH_ROUTE = Set.of(400, 401, 403, 404, 405);

  private record Route(String template, Pattern pattern, JsonNode operations) {
    static Route of(Map.Entry<String, JsonNode> path) {
      String literal = Pattern.quote(path.getKey());
      Pattern pattern = Pattern.compile(literal.replaceAll("\\{\\w+}", "\\\\E[^/]+\\\\Q") + "/?");
      return new Route(path.getKey(), pattern, path.getValue());
    }
  }

  private final BodySchemas schemas;
  private final List<Route> routes;
  private final List<Integer> generalErrors;
  private final ObjectNode errorResponse = JSON.createObjectNode();

  AnswerValidator(byte[] yaml) {
    JsonNode document;
    try {
      document = new YAMLMapper().readTree(yaml);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    schemas = new BodySchemas(document);
    // A brace sorts after the letters, so /games/stream is tried before /games/{id}.
    routes =
        document
            .path("paths")
            .propertyStream()
            .map(Route::of)
            .sorted(Comparator.comparing(Route::template))
            .toList();
    generalErrors = document.path("x-general-errors").valueStream().map(JsonNode::asInt).toList();
    errorResponse
        .withObject("/content/application~1json/schema")
        .put("$ref", "#/components/schemas/Error");
  }

  public static AnswerValidator forDocumentOf(Http gateway) {
    return new AnswerValidator(gateway.get("/agent-api-openapi.yaml").expect(200).bytes());
  }

  /** The same client, which now throws {@link UndocumentedAnswer} for an answer that is one. */
  public Http validating(Http http) {
    return http.observedBy(response -> validate(response, response.body()));
  }

  /** For a test that reads the answer with a client of its own. */
  public void validate(HttpResponse<?> response, byte[] body) {
    String method = response.request().method();
    String path = response.uri().getRawPath();
    String type = response.headers().firstValue("Content-Type").orElse("");
    List<String> faults = faults(method, path, response.statusCode(), type, body);
    if (!faults.isEmpty()) {
      throw new UndocumentedAnswer(
          "%s %.200s answered %d, against the OpenAPI document: %s"
              .formatted(
                  method,
                  path,
                  response.statusCode(),
                  faults.stream().limit(FAULTS_SHOWN).toList()));
    }
  }

  List<String> faults(String method, String path, int status, String contentType, byte[] body) {
    if (!path.startsWith("/api/") || method.equals("OPTIONS") || method.equals("HEAD")) {
      return List.of();
    }
    JsonNode operation =
        routes.stream()
            .filter(route -> route.pattern().matcher(path).matches())
            .map(route -> route.operations().path(method.toLowerCase(Locale.ROOT)))
            .filter(JsonNode::isObject)
            .findFirst()
            .orElse(JSON.missingNode());
    JsonNode response = schemas.resolve(operation.at("/responses/" + status));
    if (!response.isMissingNode()) {
      return contentFaults(response, contentType, body);
    }
    if (generalErrors.contains(status)
        || (operation.isMissingNode() && NO_SUCH_ROUTE.contains(status))) {
      return contentFaults(errorResponse, contentType, body);
    }
    return List.of(operation.isMissingNode() ? "no such route" : "no such status");
  }

  private List<String> contentFaults(JsonNode response, String contentType, byte[] body) {
    if (!response.has("content") && body.length == 0) {
      return List.of();
    }
    String type = contentType.split(";", -1)[0].strip();
    JsonNode content = response.path("content").path(type);
    if (content.isMissingNode()) {
      return List.of("no such content type: " + type);
    }
    if (!type.equals(JSON_TYPE)) {
      return List.of();
    }
    if (!content.has("schema")) {
      return List.of("no schema");
    }
    try {
      return schemas.faults(content.path("schema"), JSON.readValue(body, JsonNode.class));
    } catch (IOException e) {
      return List.of("the body is not JSON");
    }
  }
}

package dev.undercroft.system.robustness;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One operation of the OpenAPI document that the gateway serves. */
record Route(
    String method, String path, List<Parameter> parameters, boolean takesBody, Set<String> fields) {
  record Parameter(String name, String place) {}

  static List<Route> allOf(byte[] yaml) throws IOException {
    JsonNode document = new YAMLMapper().readTree(yaml);
    List<Route> routes = new ArrayList<>();
    for (Map.Entry<String, JsonNode> path : document.path("paths").properties()) {
      for (String method : List.of("GET", "POST", "PUT", "PATCH", "DELETE")) {
        JsonNode operation = path.getValue().path(method.toLowerCase(Locale.ROOT));
        if (!operation.isMissingNode()) {
          List<Parameter> parameters =
              Stream.of(path.getValue(), operation)
                  .flatMap(holder -> holder.path("parameters").valueStream())
                  .map(parameter -> resolved(document, parameter))
                  .map(
                      parameter ->
                          new Parameter(
                              parameter.path("name").asText(), parameter.path("in").asText()))
                  .toList();
          JsonNode body = resolved(document, operation.path("requestBody"));
          routes.add(
              new Route(
                  method,
                  path.getKey(),
                  parameters,
                  !body.isMissingNode(),
                  fields(document, body.at("/content/application~1json/schema"))
                      .collect(Collectors.toCollection(TreeSet::new))));
        }
      }
    }
    return routes;
  }

  /** The names of a body's fields, of all its alternatives. */
  private static Stream<String> fields(JsonNode document, JsonNode reference) {
    JsonNode schema = resolved(document, reference);
    return Stream.concat(
        schema.path("properties").propertyStream().map(Map.Entry::getKey),
        Stream.of("allOf", "oneOf", "anyOf")
            .flatMap(kind -> schema.path(kind).valueStream())
            .flatMap(part -> fields(document, part)));
  }

  private static JsonNode resolved(JsonNode document, JsonNode node) {
    return node.has("$ref")
        ? resolved(document, document.at(node.path("$ref").asText().substring(1)))
        : node;
  }

  /** Whether a request to this path, which may have a query, is one to this route. */
  boolean serves(String otherMethod, String otherPath) {
    return method.equals(otherMethod) && shape(path).equals(shape(otherPath));
  }

  private static String shape(String path) {
    return path.replaceFirst("\\?.*", "").replaceAll("\\{\\w+}", "{}");
  }

  @Override
  public String toString() {
    return method + " " + path;
  }
}

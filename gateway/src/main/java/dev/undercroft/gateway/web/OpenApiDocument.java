package dev.undercroft.gateway.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.quarkus.runtime.util.ClassPathUtils;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Joins the fragments under {@code openapi/}, each of which describes one group of routes. */
final class OpenApiDocument {
  private static final String HEAD = "openapi/arena.yaml";
  private static final YAMLMapper YAML =
      YAMLMapper.builder().disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER).build();

  private OpenApiDocument() {}

  static byte[] yaml() {
    try {
      return YAML.writeValueAsBytes(assemble());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ObjectNode assemble() {
    URL head = Objects.requireNonNull(OpenApiDocument.class.getClassLoader().getResource(HEAD));
    ObjectNode document = ClassPathUtils.processAsPath(head, OpenApiDocument::joinWithSiblings);
    document
        .path("paths")
        .properties()
        .forEach(route -> markSignIn(route.getKey(), route.getValue()));
    return document;
  }

  private static ObjectNode joinWithSiblings(Path head) {
    try (Stream<Path> files = Files.list(head.getParent())) {
      ObjectNode document = read(head);
      for (Path file : files.filter(file -> !file.equals(head)).sorted().toList()) {
        merge(document, read(file), file.getFileName().toString());
      }
      return document;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ObjectNode read(Path file) throws IOException {
    return (ObjectNode) YAML.readTree(Files.readAllBytes(file));
  }

  private static void merge(ObjectNode into, JsonNode from, String where) {
    for (Map.Entry<String, JsonNode> field : from.properties()) {
      String place = where + " > " + field.getKey();
      JsonNode present = into.putIfAbsent(field.getKey(), field.getValue());
      if (present instanceof ObjectNode section) {
        merge(section, field.getValue(), place);
      } else if (present != null) {
        throw new IllegalStateException("Two OpenAPI fragments define " + place);
      }
    }
  }

  /** The gateway asks for a sign-in by prefix, so the document says so by prefix. */
  private static void markSignIn(String path, JsonNode operations) {
    if (path.startsWith("/api/admin") || path.startsWith("/api/account")) {
      for (JsonNode operation : operations) {
        if (operation instanceof ObjectNode described) {
          described.putArray("security").addObject().putArray("signIn");
          ObjectNode responses = described.withObjectProperty("responses");
          responses.putIfAbsent(
              "401", YAML.createObjectNode().put("description", "No valid token."));
          responses.putIfAbsent(
              "403",
              YAML.createObjectNode()
                  .put("description", "The role is missing, or another origin asked."));
        }
      }
    }
  }
}

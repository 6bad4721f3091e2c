package dev.undercroft.system.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.upgrade.Release;
import java.io.IOException;
import java.util.Map;

/** The OpenAPI documents of a release and of the checkout, read without an arena. */
final class ApiDocuments {
  private static final String DOCUMENT = "gateway/src/main/resources/agent-api-openapi.yaml";
  private static final String FRAGMENTS = "gateway/src/main/resources/openapi/";
  private static final YAMLMapper YAML = new YAMLMapper();

  private ApiDocuments() {}

  static ObjectNode today() throws IOException {
    return (ObjectNode) YAML.readTree(Installation.current().resolve(DOCUMENT).toFile());
  }

  static ObjectNode of(Release release) throws IOException {
    return release.files().contains(DOCUMENT)
        ? (ObjectNode) YAML.readTree(release.read(DOCUMENT))
        : joinFragments(release);
  }

  /** The first release had no single file: its gateway joined hand-written fragments. */
  private static ObjectNode joinFragments(Release release) throws IOException {
    ObjectNode document = YAML.createObjectNode();
    for (String file : release.files()) {
      if (file.startsWith(FRAGMENTS)) {
        YAML.readerForUpdating(document).readValue(release.read(file));
      }
    }
    return withSignIn(document);
  }

  /** The released gateway added this to the fragments as it served them. */
  private static ObjectNode withSignIn(ObjectNode document) {
    for (Map.Entry<String, JsonNode> route : document.path("paths").properties()) {
      if (route.getKey().matches("/api/(admin|account).*")) {
        for (JsonNode member : route.getValue()) {
          if (member instanceof ObjectNode operation) {
            operation.putArray("security").addObject().putArray("signIn");
            operation.withObject("/responses/401").put("description", "No valid token.");
            operation.withObject("/responses/403").put("description", "Not allowed.");
          }
        }
      }
    }
    return document;
  }
}

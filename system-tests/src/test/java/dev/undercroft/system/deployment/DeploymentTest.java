package dev.undercroft.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.parts.Topology;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** All that can be shown of docker-compose.yml and deploy/kubernetes without a container engine. */
class DeploymentTest {
  private static Rendered files;

  @BeforeAll
  static void render(@TempDir Path folder) throws IOException {
    files = Rendered.in(folder);
  }

  @Test
  void everyManifestFitsTheKubernetesApi() throws ReflectiveOperationException {
    for (JsonNode manifest : files.manifests()) {
      validate(manifest);
    }
    JsonNode misspelt = files.all("Deployment").findFirst().orElseThrow().deepCopy();
    misspelt.withObject("/spec/template/spec/containers/0").put("imagePullPolice", "Never");
    assertThatThrownBy(() -> validate(misspelt)).cause().hasMessageContaining("imagePullPolice");
  }

  @Test
  void everyPodIsUnprivilegedBoundedAndProbed() {
    assertThat(Topology.KINDS)
        .allSatisfy(
            part -> {
              JsonNode pod = files.pod(part);
              assertThat(pod.at("/securityContext/runAsUser").asInt()).isPositive();
              assertThat(pod.path("containers"))
                  .singleElement()
                  .satisfies(
                      container ->
                          assertThat(
                                  List.of(
                                      "/resources/limits/memory",
                                      "/readinessProbe",
                                      "/livenessProbe",
                                      "/securityContext/capabilities/drop"))
                              .noneMatch(field -> container.at(field).isMissingNode()));
              assertThat(files.compose().at("/services/" + part + "/healthcheck/test"))
                  .isNotEmpty();
            });
  }

  @Test
  void composeAndKubernetesGiveEachPartTheSameSettingsAndImage() throws IOException {
    for (String part : Topology.KINDS) {
      Map<String, String> inKubernetes = files.kubernetesSettings(part);
      Map<String, String> inCompose = files.composeSettings(part);
      // Kubernetes gives these to more parts than read them.
      inKubernetes.remove("ARENA_HOST");
      // Under Compose the gateway shares the database's disk, and measures it.
      inKubernetes.remove("UNDERCROFT_DISK_MEGABYTES");
      if (!part.equals(App.GATEWAY)) {
        inKubernetes.remove("UNDERCROFT_TRUSTED_PROXIES");
      }
      assertThat(inKubernetes).as(part).isEqualTo(inCompose);
      assertThat(files.pod(part).at("/containers/0/image"))
          .isEqualTo(files.compose().at("/services/" + part + "/image"));
    }
  }

  @Test
  void theNetworkPoliciesAllowJustTheConnectionsThatTheSettingsName() {
    for (String from : Topology.KINDS) {
      for (String to : Topology.KINDS) {
        boolean named =
            !from.equals(to)
                && files.kubernetesSettings(from).entrySet().stream()
                    .anyMatch(
                        setting ->
                            setting.getValue().contains(to + ":" + files.port(to))
                                || setting.equals(Map.entry("UNDERCROFT_DB_HOST", to)));
        assertThat(isAllowed(from, to)).as("%s to %s", from, to).isEqualTo(named);
      }
    }
  }

  private static boolean isAllowed(String from, String to) {
    return files
        .all("NetworkPolicy")
        .map(policy -> policy.path("spec"))
        .anyMatch(
            policy ->
                selects(policy, to)
                    && selects(policy.at("/ingress/0/from/0"), from)
                    && policy.at("/ingress/0/ports/0/port").asInt() == files.port(to));
  }

  private static boolean selects(JsonNode holder, String part) {
    return holder
        .at("/podSelector/matchExpressions/0/values")
        .valueStream()
        .anyMatch(value -> value.asText().equals(part));
  }

  /**
   * The official client's models are generated from the API's schema, and check JSON against it.
   */
  private static void validate(JsonNode manifest) throws ReflectiveOperationException {
    String version = manifest.path("apiVersion").asText().replaceFirst(".*v(\\d)", "V$1");
    Class.forName("io.kubernetes.client.openapi.models." + version + manifest.path("kind").asText())
        .getMethod("validateJsonElement", JsonElement.class)
        .invoke(null, JsonParser.parseString(manifest.toString()));
  }
}

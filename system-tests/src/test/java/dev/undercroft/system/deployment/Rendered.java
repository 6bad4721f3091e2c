package dev.undercroft.system.deployment;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.undercroft.cli.checks.Tool;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.system.Programs;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** docker-compose.yml and deploy/kubernetes as their own tools read them, with new secrets. */
record Rendered(Path folder, JsonNode compose, List<JsonNode> manifests) {
  static final String PUBLIC_URL = "https://arena.example.org";
  private static final String SECRETS = "deploy/kubernetes/secrets";
  private static final Pattern EARLIER_VARIABLE = Pattern.compile("\\$\\((\\w+)\\)");

  static Rendered in(Path folder) throws IOException {
    for (String path : List.of("deploy", "docker-compose.yml")) {
      Folders.copy(Installation.current().resolve(path), folder.resolve(path));
    }
    Folders.delete(folder.resolve(SECRETS));
    run(folder, folder.resolve("deploy/make-secrets"), SECRETS);
    JsonNode compose =
        new ObjectMapper()
            .readTree(run(folder, Tool.COMPOSE.program(), "config", "--format", "json"));
    String manifests = run(folder, Tool.KUBECTL.program(), "kustomize", "deploy/kubernetes");
    return new Rendered(
        folder,
        compose,
        new YAMLMapper().readerFor(JsonNode.class).<JsonNode>readValues(manifests).readAll());
  }

  Map<String, String> composeSettings(String part) throws IOException {
    JsonNode service = compose.path("services").path(part);
    Map<String, String> settings = texts(service.path("environment"));
    if (service.path("volumes").findValuesAsText("source").contains(part + "-secrets")) {
      Files.readAllLines(folder.resolve(SECRETS).resolve(part).resolve("env")).stream()
          .map(line -> line.split("=", 2))
          .forEach(pair -> settings.put(pair[0], pair[1]));
    }
    return settings;
  }

  Map<String, String> kubernetesSettings(String part) {
    JsonNode container = pod(part).at("/containers/0");
    Map<String, String> settings = new TreeMap<>();
    for (JsonNode source : container.path("envFrom")) {
      if (source.has("secretRef")) {
        texts(manifest("Secret", source.at("/secretRef/name").asText()).path("data"))
            .forEach(
                (name, value) ->
                    settings.put(name, new String(Base64.getMimeDecoder().decode(value), UTF_8)));
      } else {
        settings.putAll(
            texts(manifest("ConfigMap", source.at("/configMapRef/name").asText()).path("data")));
      }
    }
    for (JsonNode variable : container.path("env")) {
      settings.put(
          variable.path("name").asText(),
          EARLIER_VARIABLE
              .matcher(variable.path("value").asText())
              .replaceAll(found -> settings.get(found.group(1))));
    }
    return settings;
  }

  /** The port of the part's Service. */
  int port(String part) {
    return manifest("Service", part).at("/spec/ports/0/port").asInt();
  }

  JsonNode pod(String part) {
    return manifest("Deployment|StatefulSet", part).at("/spec/template/spec");
  }

  Stream<JsonNode> all(String kinds) {
    return manifests.stream().filter(manifest -> manifest.path("kind").asText().matches(kinds));
  }

  private JsonNode manifest(String kinds, String name) {
    return all(kinds)
        .filter(manifest -> manifest.at("/metadata/name").asText().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + kinds + " called " + name));
  }

  private static Map<String, String> texts(JsonNode object) {
    Map<String, String> texts = new TreeMap<>();
    object.properties().forEach(field -> texts.put(field.getKey(), field.getValue().asText()));
    return texts;
  }

  private static String run(Path folder, Path file, String... arguments) {
    ProcessBuilder program = Programs.in(folder, file.toString()).redirectError(Redirect.INHERIT);
    program.command().addAll(List.of(arguments));
    program.environment().keySet().removeIf(name -> name.startsWith("UNDERCROFT_"));
    program
        .environment()
        .putAll(
            Map.of(
                "UNDERCROFT_PUBLIC_URL", PUBLIC_URL, "UNDERCROFT_TRUSTED_PROXIES", "10.0.0.0/8"));
    return Programs.run(file.toString(), program, "");
  }
}

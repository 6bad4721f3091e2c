package dev.undercroft.cli.home;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What the supervisor last wrote about its processes. It outlives a crash, so a reader checks each
 * id with {@link Home#runs}.
 *
 * @param url the public address
 * @param localUrl the gateway's address on this machine
 */
public record StackState(
    long supervisor, Phase phase, String url, String localUrl, Map<String, Child> children) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** How far the first start has come. */
  public enum Phase {
    STARTING,
    PLAYABLE,
    COMPLETE
  }

  /** One part's process; {@code pid} is 0 before its first start. */
  public record Child(long pid, int port, boolean ready) {}

  /** Empty if there is none, or only the remains of one. */
  public static Optional<StackState> read(Home home) {
    try {
      JsonNode json = JSON.readTree(file(home).toFile());
      Map<String, Child> children = new LinkedHashMap<>();
      for (Map.Entry<String, JsonNode> entry : json.path("children").properties()) {
        JsonNode child = entry.getValue();
        children.put(
            entry.getKey(),
            new Child(
                child.path("pid").asLong(),
                child.path("port").asInt(),
                child.path("ready").asBoolean()));
      }
      return Optional.of(
          new StackState(
              json.path("supervisor").asLong(),
              Phase.valueOf(json.path("phase").asText()),
              json.path("url").asText(),
              json.path("localUrl").asText(),
              children));
    } catch (IOException | IllegalArgumentException unreadable) {
      return Optional.empty();
    }
  }

  public void write(Home home) {
    ObjectNode json = JSON.createObjectNode().put("formatVersion", 1).put("supervisor", supervisor);
    json.put("phase", phase.name()).put("url", url).put("localUrl", localUrl);
    ObjectNode all = json.putObject("children");
    children.forEach(
        (name, child) ->
            all.putObject(name)
                .put("pid", child.pid())
                .put("port", child.port())
                .put("ready", child.ready()));
    try {
      Folders.writePrivate(file(home), json.toPrettyString());
    } catch (IOException e) {
      throw new Failure("cannot write " + file(home), e);
    }
  }

  public static Path file(Home home) {
    return home.resolve("run/state.json");
  }
}

package dev.undercroft.cli.stack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.home.HomeLock;
import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.home.StackState;
import dev.undercroft.cli.home.StackState.Child;
import dev.undercroft.cli.home.StackState.Phase;
import dev.undercroft.cli.parts.Topology;
import dev.undercroft.cli.system.Waiting;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "status",
    description = "Shows the address, the key and each process. Exits 1 unless all are up.")
public final class StatusCommand implements Callable<Integer> {
  @Option(names = "--json", description = "As one JSON object.")
  private boolean json;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    Home home = Home.current();
    // `up --detach` may return just before Keycloak is ready; `up && status` must still succeed.
    Waiting.until(RunningStack.PATIENCE, () -> !isFinishingItsStart(home));
    ObjectNode status = status(home);
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(status);
    } else {
      print(status, out);
    }
    if (!HomeLock.isHeld(home)) {
      spec.commandLine().getErr().println("No supervisor is running in " + home.folder());
      return 1;
    }
    return status.path("processes").findValuesAsText("up").contains("false") ? 1 : 0;
  }

  private static boolean isFinishingItsStart(Home home) {
    return HomeLock.isHeld(home)
        && StackState.read(home).filter(state -> state.phase() == Phase.PLAYABLE).isPresent();
  }

  private static ObjectNode status(Home home) {
    Optional<StackState> state = StackState.read(home);
    Secrets secrets = home.secrets();
    ObjectNode status = JsonNodeFactory.instance.objectNode();
    status.put("url", state.map(StackState::url).orElse(null));
    status.put("apiKey", secrets.find(Secrets.keyOf(Secrets.OPERATOR)).orElse(null));
    status
        .putObject("admin")
        .put("username", Welcome.ADMIN)
        .put("password", secrets.find(Secrets.ADMIN_PASSWORD).orElse(null));
    ObjectNode processes = status.putObject("processes");
    state
        .map(StackState::children)
        .orElseGet(StatusCommand::noChildren)
        .forEach(
            (name, child) -> {
              boolean runs = home.runs(child.pid());
              processes
                  .putObject(name)
                  .put("pid", runs ? Long.valueOf(child.pid()) : null)
                  .put("up", runs && child.ready())
                  .put("port", runs ? Integer.valueOf(child.port()) : null);
            });
    return status;
  }

  private static Map<String, Child> noChildren() {
    Map<String, Child> children = new LinkedHashMap<>();
    Topology.KINDS.forEach(kind -> children.put(kind, new Child(0, 0, false)));
    return children;
  }

  private static void print(JsonNode status, PrintWriter out) {
    out.println("Address  " + status.path("url").asText("-"));
    out.println("Key      " + status.path("apiKey").asText("-"));
    out.println("Admin    " + Welcome.ADMIN + " / " + status.at("/admin/password").asText("-"));
    for (Map.Entry<String, JsonNode> entry : status.path("processes").properties()) {
      JsonNode process = entry.getValue();
      if (process.path("pid").isNull()) {
        out.printf("  %-14s down%n", entry.getKey());
      } else {
        out.printf(
            "  %-14s %-9s pid %-8s port %s%n",
            entry.getKey(),
            process.path("up").asBoolean() ? "up" : "starting",
            process.path("pid"),
            process.path("port"));
      }
    }
  }
}

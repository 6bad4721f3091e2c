package dev.undercroft.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.engine.BadInput;
import java.io.PrintWriter;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "keys",
    description = "Makes, lists and revokes the keys of the running arena.",
    subcommands = {KeysCommand.Create.class, KeysCommand.Listing.class, KeysCommand.Revoke.class})
public final class KeysCommand {
  private static final String KEYS = "/api/admin/keys";

  private KeysCommand() {}

  @Command(name = "create", description = "Makes an agent with its own quota, and prints its key.")
  static final class Create implements Runnable {
    @Option(names = "--name", required = true, description = "The agent's public name.")
    private String name = "";

    @Option(names = "--games-per-day", paramLabel = "N", description = "Default: 100.")
    private @Nullable Integer gamesPerDay;

    @Option(names = "--concurrent", paramLabel = "N", description = "Games at once (default: 3).")
    private @Nullable Integer concurrent;

    @Option(names = "--pending", description = "The key works only once an admin approves it.")
    private boolean pending;

    @Option(names = "--ruleset", paramLabel = "R", description = "For games that name none.")
    private @Nullable String ruleset;

    @Option(
        names = "--track",
        paramLabel = "T",
        description = "For games that name none: guided (the default), plain or bare.")
    private @Nullable String track;

    @Option(
        names = "--contest",
        paramLabel = "ID",
        description = "While this contest is open, the key's new games are its dungeons.")
    private @Nullable String contest;

    @Option(names = "--practice", description = "Its games are never ranked.")
    private boolean practice;

    @Option(
        names = "--timeout",
        paramLabel = "SECONDS",
        description = "How long its games wait for an action (default: the arena's).")
    private @Nullable Integer timeoutSeconds;

    @Spec private CommandSpec spec = CommandSpec.create();

    @Override
    public void run() {
      Map<String, @Nullable Object> fields = new HashMap<>();
      fields.put("name", name);
      fields.put("gamesPerDay", gamesPerDay);
      fields.put("concurrent", concurrent);
      fields.put("pending", pending);
      fields.put("ruleset", ruleset);
      fields.put("track", track);
      fields.put("contest", contest);
      fields.put("practice", practice);
      fields.put("timeoutSeconds", timeoutSeconds);
      fields.values().removeIf(Objects::isNull);
      spec.commandLine().getOut().println(RunningStack.find().createKey(fields));
    }
  }

  @Command(name = "list", description = "Lists all keys, without their secrets.")
  static final class Listing implements Runnable {
    private static final List<String> COLUMNS =
        List.of("keyId", "status", "gamesPerDay", "concurrent", "agent");
    private static final String ROW = "%-36s  %-8s  %11s  %10s  %s%n";

    @Option(names = "--json", description = "As one JSON object.")
    private boolean json;

    @Spec private CommandSpec spec = CommandSpec.create();

    @Override
    public void run() {
      JsonNode list = RunningStack.find().admin().get(KEYS).accepted().json();
      PrintWriter out = spec.commandLine().getOut();
      if (json) {
        out.println(list);
        return;
      }
      out.printf(ROW, COLUMNS.toArray());
      for (JsonNode key : list.path("keys")) {
        out.printf(ROW, COLUMNS.stream().map(column -> key.path(column).asText()).toArray());
      }
    }
  }

  @Command(name = "revoke", description = "Revokes a key. Its agent keeps its games.")
  static final class Revoke implements Runnable {
    @Parameters(paramLabel = "KEY_ID", description = "From `keys list`.")
    private String keyId = "";

    @Spec private CommandSpec spec = CommandSpec.create();

    @Override
    public void run() {
      if (keyId.startsWith("cra_")) {
        throw new BadInput(
            "give the key's id, not the key: `undercroft keys list` shows each agent's");
      }
      String path = KEYS + "/" + URLEncoder.encode(keyId, UTF_8);
      RunningStack.find().admin().delete(path).accepted();
      spec.commandLine().getErr().println("Revoked " + keyId);
    }
  }
}

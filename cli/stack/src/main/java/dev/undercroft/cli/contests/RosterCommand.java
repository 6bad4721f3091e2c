package dev.undercroft.cli.contests;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Http;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "roster",
    description =
        "Adds a file's teams, and prints their keys as CSV. With no file, lists the teams.")
final class RosterCommand implements Runnable {
  /** Over the gateway's limit on a roster, so that it is named, and under that on a body. */
  private static final int MOST_BYTES_SENT = 700_000;

  @Mixin private final ContestId contest = new ContestId();

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "CSV, or a name on each line. - is the standard input.")
  private @Nullable Path file;

  @Option(names = "--column", paramLabel = "N", description = "The column of the names, from 1.")
  private @Nullable Integer column;

  @Option(names = "--header", negatable = true, description = "Whether the file has a header.")
  private @Nullable Boolean header;

  @Option(names = "--preview", description = "Print the names that were read, and store nothing.")
  private boolean preview;

  @Option(names = "--replace-keys", description = "Give all of the file's teams new keys.")
  private boolean replaceKeys;

  @Option(names = "--replace-key", paramLabel = "TEAM", description = "Give this team a new key.")
  private @Nullable String rekeyed;

  @Option(
      names = "--remove",
      paramLabel = "TEAM",
      description = "Remove this team, and end its key.")
  private @Nullable String removed;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    if (Stream.of(file, rekeyed, removed).filter(Objects::nonNull).count() > 1) {
      throw new BadInput("give only one of FILE, --replace-key and --remove");
    }
    if (file == null && (column != null || header != null || preview || replaceKeys)) {
      throw new BadInput("--column, --header, --preview and --replace-keys need a FILE");
    }
    String path = contest.organisersPath() + "/roster";
    Http admin = RunningStack.find().admin();
    if (file != null) {
      report(admin.post(path, upload(file)).accepted().json());
      return;
    }
    JsonNode roster = admin.get(path).accepted().json();
    if (rekeyed != null) {
      printKeys(admin.post(path + "/" + idOf(rekeyed, roster) + "/key", "").accepted().json());
    } else if (removed != null) {
      admin.delete(path + "/" + idOf(removed, roster)).accepted();
      spec.commandLine().getErr().println("Removed " + removed);
    } else {
      printNames(roster);
    }
  }

  private Map<String, @Nullable Object> upload(Path from) {
    Map<String, @Nullable Object> fields = new HashMap<>();
    try (InputStream in = from.toString().equals("-") ? System.in : Files.newInputStream(from)) {
      fields.put("file", Base64.getEncoder().encodeToString(in.readNBytes(MOST_BYTES_SENT)));
    } catch (IOException e) {
      throw new BadInput(from + (Files.exists(from) ? ": cannot be read" : ": no such file"));
    }
    fields.put("column", column);
    fields.put("header", header);
    fields.put("preview", preview);
    fields.put("replaceKeys", replaceKeys);
    return fields;
  }

  private void report(JsonNode roster) {
    PrintWriter err = spec.commandLine().getErr();
    err.println(roster.path("reading").asText());
    if (preview) {
      printNames(roster);
      return;
    }
    printKeys(roster);
    int keys = roster.path("teams").findValues("key").size();
    int kept = roster.path("teams").size() - keys;
    err.println(
        "New keys, which are not shown again: %d. Teams that keep theirs: %d."
            .formatted(keys, kept));
  }

  private void printKeys(JsonNode roster) {
    roster.path("csv").asText().lines().forEach(spec.commandLine().getOut()::println);
  }

  private void printNames(JsonNode roster) {
    roster.path("teams").findValuesAsText("name").forEach(spec.commandLine().getOut()::println);
  }

  private static String idOf(String name, JsonNode roster) {
    return roster
        .path("teams")
        .valueStream()
        .filter(team -> team.path("name").asText().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(() -> new BadInput("the roster has no team '" + name + "'"))
        .path("teamId")
        .asText();
  }
}

package dev.undercroft.cli.contests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.undercroft.cli.home.LocalArena;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Http;
import dev.undercroft.engine.BadInput;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "contests",
    description = "Makes and runs the contests of the running arena.",
    subcommands = {
      CreateCommand.class,
      ContestsCommand.Listing.class,
      ContestsCommand.Show.class,
      ContestsCommand.Change.class,
      ContestsCommand.Close.class,
      ContestsCommand.Delete.class,
      RosterCommand.class
    })
public final class ContestsCommand {
  private ContestsCommand() {}

  @Command(name = "list", description = "Lists all contests, the open ones first.")
  static final class Listing implements Runnable {
    private static final List<String> COLUMNS =
        List.of("contestId", "status", "closesAt", "games", "entrants", "title");
    private static final String ROW = "%-36s  %-9s  %-24s  %5s  %8s  %s%n";

    @Option(names = "--json", description = "As one JSON object.")
    private boolean json;

    @Spec private CommandSpec spec = CommandSpec.create();

    @Override
    public void run() {
      ArrayNode contests = all(LocalArena.find().http());
      PrintWriter out = spec.commandLine().getOut();
      if (json) {
        out.println(contests.objectNode().set("contests", contests).toString());
        return;
      }
      out.printf(ROW, COLUMNS.toArray());
      for (JsonNode contest : contests) {
        out.printf(ROW, COLUMNS.stream().map(column -> text(contest, column)).toArray());
      }
    }

    private static ArrayNode all(Http arena) {
      ArrayNode contests = JsonNodeFactory.instance.arrayNode();
      JsonNode page;
      do {
        page = arena.get("/api/contests?limit=100&offset=" + contests.size()).accepted().json();
        page.path("contests").forEach(contests::add);
      } while (page.path("hasMore").asBoolean());
      return contests;
    }
  }

  @Command(name = "show", description = "Prints a contest's link, times and standings.")
  static final class Show implements Runnable {
    @Mixin private final ContestId contest = new ContestId();

    @Option(names = "--json", description = "As one JSON object.")
    private boolean json;

    @Spec private CommandSpec spec = CommandSpec.create();

    @Override
    public void run() {
      JsonNode shown = LocalArena.find().http().get(contest.publicPath()).accepted().json();
      PrintWriter out = spec.commandLine().getOut();
      if (json) {
        out.println(shown);
        return;
      }
      out.println(described(shown));
      out.printf("%n%4s  %5s  %10s  %s%n", "rank", "games", "mean score", "entrant");
      for (JsonNode row : shown.path("standings")) {
        out.printf(
            Locale.ROOT,
            "%4d  %5d  %10.1f  %s%n",
            row.path("rank").asInt(),
            row.path("games").asInt(),
            row.path("meanScore").asDouble(),
            text(row, "agent"));
      }
    }
  }

  @Command(name = "change", description = "Changes a contest's title or times.")
  static final class Change implements Runnable {
    @Mixin private final ContestId contest = new ContestId();
    @Mixin private final ScheduleOptions schedule = new ScheduleOptions();

    @Option(names = "--name", paramLabel = "N", description = "Its title.")
    private @Nullable String title;

    @Spec private CommandSpec spec = CommandSpec.create();

    @Override
    public void run() {
      Map<String, @Nullable Object> fields =
          schedule.with(Collections.singletonMap("title", title));
      if (fields.isEmpty()) {
        throw new BadInput("give what is to change, such as --closes 16:30");
      }
      String path = contest.organisersPath();
      JsonNode changed = RunningStack.find().admin().send("PATCH", path, fields).accepted().json();
      spec.commandLine().getErr().println(described(changed));
    }
  }

  @Command(name = "close", description = "Closes a contest now. Its open games keep their scores.")
  static final class Close implements Runnable {
    @Mixin private final ContestId contest = new ContestId();
    @Spec private CommandSpec spec = CommandSpec.create();

    @Override
    public void run() {
      String path = contest.organisersPath() + "/close";
      JsonNode closed = RunningStack.find().admin().post(path, "").accepted().json();
      spec.commandLine().getErr().println(described(closed));
    }
  }

  @Command(
      name = "delete",
      description = "Deletes a contest that nobody has played, and its roster.")
  static final class Delete implements Runnable {
    @Mixin private final ContestId contest = new ContestId();
    @Spec private CommandSpec spec = CommandSpec.create();

    @Override
    public void run() {
      String path = contest.organisersPath();
      RunningStack.find().admin().delete(path).accepted();
      spec.commandLine().getErr().println("Deleted");
    }
  }

  private static String described(JsonNode contest) {
    return "%s (%s%s): %s to %s%n%s"
        .formatted(
            text(contest, "title"),
            text(contest, "status"),
            contest.path("frozen").asBoolean() ? ", standings frozen" : "",
            text(contest, "opensAt"),
            text(contest, "closesAt"),
            text(contest, "contestUrl"));
  }

  /** Organisers write titles, so nothing in one may steer the terminal. */
  private static String text(JsonNode object, String field) {
    return object.path(field).asText().replaceAll("\\p{Cc}", " ");
  }
}

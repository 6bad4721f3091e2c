package dev.undercroft.cli.results;

import dev.undercroft.cli.home.LocalArena;
import dev.undercroft.cli.system.Arguments;
import dev.undercroft.cli.system.Http;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Track;
import dev.undercroft.ranking.Suite;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code undercroft suites}: the public seed suites, and an agent's games on one. */
@Command(name = "suites", description = "List the public seed suites, or print one's seeds.")
public final class SuitesCommand implements Runnable {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "A suite.")
  private @Nullable String name;

  @Option(
      names = "--agent",
      paramLabel = "A",
      description = "Download this agent's first try of each of the suite's seeds.")
  private @Nullable String agent;

  @Option(names = "--model", paramLabel = "M", description = "Only its games with this model id.")
  private String model = "";

  @Option(
      names = "--track",
      paramLabel = "T",
      description = "Its games on this track (default: guided).")
  private @Nullable String track;

  @Option(names = "--out", paramLabel = "DIR", description = "Where the replays go.")
  private @Nullable Path folder;

  @Option(names = "--url", paramLabel = "U", description = "The arena (default: the local one).")
  private @Nullable String url;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    if (name != null && agent != null && folder != null) {
      Suite suite = Suite.named(name);
      int saved = new SuiteDownload(arena(), suite, Track.named(track)).save(agent, model, folder);
      out.println("saved " + saved + " of " + suite.games() + " games in " + folder);
    } else if (agent != null || folder != null) {
      throw new BadInput("a download needs a suite's name, --agent and --out");
    } else if (name != null) {
      Suite.named(name).seeds().forEach(out::println);
    } else {
      Suite.ALL.forEach(suite -> out.println(describe(suite)));
    }
    out.flush();
  }

  private Http arena() {
    return url == null ? LocalArena.find().http() : Http.at(Arguments.arenaAddress(url).toString());
  }

  private static String describe(Suite suite) {
    return String.format(
        Locale.ROOT,
        "%-12s %-10s %3d games, seeds %d to %d",
        suite.name(),
        suite.ruleset(),
        suite.games(),
        suite.firstSeed(),
        suite.firstSeed() + suite.games() - 1);
  }
}

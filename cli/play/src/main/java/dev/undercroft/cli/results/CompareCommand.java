package dev.undercroft.cli.results;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.ranking.Suite;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * {@code undercroft compare}: pairing by dungeon takes the luck of the seeds out of a difference.
 */
@Command(
    name = "compare",
    description =
        "Compare two folders of replays on the same seeds: the paired difference and its interval.")
public final class CompareCommand implements Runnable {
  @Parameters(index = "0", paramLabel = "A", description = "A folder of replays.")
  private Path a = Path.of("");

  @Parameters(index = "1", paramLabel = "B", description = "Another, on the same seeds.")
  private Path b = Path.of("");

  @Option(
      names = "--suite",
      paramLabel = "NAME",
      description = "Use this suite's games, and require all of them.")
  private @Nullable String suite;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    Optional<Suite> required = Optional.ofNullable(suite).map(Suite::named);
    PairedDifference difference = PairedDifference.of(read(a, required), read(b, required));
    PrintWriter out = spec.commandLine().getOut();
    out.println(json ? new ObjectMapper().valueToTree(difference).toString() : difference.text());
    out.flush();
  }

  private static Scoresheet read(Path folder, Optional<Suite> suite) {
    Scoresheet sheet = Scoresheet.read(folder);
    return suite.map(sheet::only).orElse(sheet);
  }
}

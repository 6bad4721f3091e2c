package dev.undercroft.cli.maps;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Seeds;
import dev.undercroft.procgen.names.NameSet;
import dev.undercroft.procgen.names.NameSets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code undercroft names}. */
@Command(name = "names", description = "Generate names from syllable sets, our own or libtcod's.")
public final class NamesCommand implements Runnable {
  private static final int MOST_NAMES = 1_000_000;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--file",
      paramLabel = "F",
      description = "A libtcod name file, read in place of the built-in sets. May be repeated.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--list", description = "Print the sets' names.")
  private boolean list;

  @Option(names = "--set", paramLabel = "NAME", description = "The set to draw from.")
  private @Nullable String set;

  @Option(
      names = "--rule",
      paramLabel = "R",
      description = "A rule to use in place of the set's, such as '$$s$$e'.")
  private @Nullable String rule;

  @Option(names = "--count", paramLabel = "N", description = "How many names (default: 1).")
  private int count = 1;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The same seed gives the same names (default: a new one each time).")
  private String seed = UUID.randomUUID().toString();

  @Override
  public void run() {
    if (list == (set != null)) {
      throw new BadInput("give either --list or --set NAME");
    }
    if (count < 1 || count > MOST_NAMES) {
      throw new BadInput("--count must be from 1 to " + MOST_NAMES + ", not " + count);
    }
    NameSets sets = files.isEmpty() ? NameSets.BUILT_IN : NameSets.NONE;
    for (Path file : files) {
      sets =
          sets.plus(
              file.toString(),
              TextFiles.read(file),
              warning -> spec.commandLine().getErr().println("warning: " + warning));
    }
    spec.commandLine()
        .getOut()
        .println(String.join("\n", set == null ? sets.names() : draw(sets.named(set))));
  }

  private List<String> draw(NameSet chosen) {
    NameSet ruled = rule == null ? chosen : chosen.withRule(rule);
    Dice dice = Seeds.stream(seed, "names");
    return IntStream.range(0, count).mapToObj(i -> ruled.draw(dice)).toList();
  }
}

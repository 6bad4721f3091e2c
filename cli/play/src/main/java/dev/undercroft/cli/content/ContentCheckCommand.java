package dev.undercroft.cli.content;

import dev.undercroft.content.ContentFaults;
import dev.undercroft.content.ContentPack;
import dev.undercroft.content.PackLint;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.procgen.Dungeons;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code undercroft content check}: reads a pack, then makes some of its dungeons. */
@Command(name = "check", description = "Check a content pack, and report faults by file and line.")
final class ContentCheckCommand implements Callable<Integer> {
  private static final int TRIAL_DUNGEONS = 5;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "DIR", description = "A folder of YAML files, or one such file.")
  private Path folder = Path.of("");

  @Override
  public Integer call() {
    if (!Files.exists(folder)) {
      throw new BadInput(folder + ": no such folder");
    }
    List<String> faults;
    try {
      ContentPack pack = ContentPack.read(folder);
      PackLint.Findings findings = PackLint.of(folder);
      findings.warnings().forEach(spec.commandLine().getErr()::println);
      faults = Stream.concat(findings.faults().stream(), generatorFaults(pack).stream()).toList();
      if (faults.isEmpty()) {
        describe(pack.ruleset());
      }
    } catch (ContentFaults found) {
      faults = found.faults();
    } catch (BadInput fault) {
      faults = List.of(String.valueOf(fault.getMessage()));
    }
    faults.forEach(spec.commandLine().getErr()::println);
    return faults.isEmpty() ? 0 : 1;
  }

  private static List<String> generatorFaults(ContentPack pack) {
    Ruleset ruleset = pack.ruleset();
    for (int seed = 1; seed <= TRIAL_DUNGEONS; seed++) {
      try {
        Dungeons.make(ruleset, DungeonSource.generated(ruleset.ref(), Integer.toString(seed)));
      } catch (BadInput fault) {
        Matcher floor = Pattern.compile("floor (\\d+)").matcher(String.valueOf(fault.getMessage()));
        return List.of(
            pack.floorPlaces().get(floor.find() ? Integer.parseInt(floor.group(1)) - 1 : 0)
                + ": "
                + fault.getMessage());
      }
    }
    return List.of();
  }

  private void describe(Ruleset ruleset) {
    spec.commandLine()
        .getOut()
        .printf(
            Locale.ROOT,
            "%s is sound: %d floors, %d monsters, %d items, %d achievements%n",
            ruleset.id(),
            ruleset.floors().size(),
            ruleset.monsters().size(),
            ruleset.items().size(),
            ruleset.achievements().size());
  }
}

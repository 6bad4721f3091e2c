package dev.undercroft.cli.content;

import dev.undercroft.cli.trials.TrialsCommand;
import dev.undercroft.content.ContentPack;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Ruleset;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code undercroft content tables}: the tables of the player's guide. */
@Command(
    name = "tables",
    description = "Print a ruleset's floors, monsters, items and achievements as Markdown.")
final class ContentTablesCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "RULESET",
      description = "A built-in ruleset's name, or a content pack's folder.")
  private String name = "";

  @Override
  public void run() {
    Path pack = Path.of(name);
    Ruleset ruleset =
        Files.exists(pack) || name.contains("/")
            ? ContentPack.read(pack).ruleset()
            : TrialsCommand.refuseTrials(Rulesets.builtIn().named(name));
    spec.commandLine().getOut().print(ContentTables.of(ruleset));
    spec.commandLine().getOut().flush();
  }
}

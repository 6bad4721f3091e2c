package dev.undercroft.cli.trials;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Trials;
import java.io.PrintWriter;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code undercroft trials list}. */
@Command(name = "list", description = "List the families of trials.")
final class TrialsListCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(names = "--json", description = "One JSON object a family.")
  private boolean json;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    Trials.FAMILIES.forEach(family -> out.println(json ? asJson(family) : asText(family)));
    out.flush();
  }

  private static String asJson(Family family) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("family", family.name())
        .put("ability", family.ability().word())
        .put("levels", family.levels())
        .put("summary", family.summary())
        .toString();
  }

  private static String asText(Family family) {
    return String.format(
        Locale.ROOT,
        "%-10s %-8s %2d levels  %s",
        family.name(),
        family.ability().word(),
        family.levels(),
        family.summary());
  }
}

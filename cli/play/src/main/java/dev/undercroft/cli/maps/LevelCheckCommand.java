package dev.undercroft.cli.maps;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.procgen.level.Level;
import dev.undercroft.procgen.level.Levels;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * {@code undercroft level check}: a line for each sound level, and one on standard error for each
 * that is not.
 */
@Command(name = "check", description = "Check every level of a file, and report faults by line.")
final class LevelCheckCommand implements Callable<Integer> {
  private static final int REFUSED = 2;

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private final LevelOptions options = new LevelOptions();

  @Option(names = "--json", description = "One JSON object a level.")
  private boolean json;

  @Override
  public Integer call() {
    Ruleset ruleset = options.ruleset();
    String source = options.source(ruleset);
    Levels levels = options.inFile(() -> Levels.read(ruleset, source));
    int status = 0;
    for (int index : IntStream.rangeClosed(1, levels.count()).toArray()) {
      try {
        Level level = options.inFile(() -> levels.get(index));
        spec.commandLine().getOut().println(json ? asJson(level) : index + ". " + asText(level));
      } catch (BadInput fault) {
        spec.commandLine().getErr().println("undercroft: " + fault.getMessage());
        status = REFUSED;
      }
    }
    return status;
  }

  private static String asJson(Level level) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("title", level.title())
        .put("width", level.floor().width())
        .put("height", level.floor().height())
        .put("boulders", level.boulders())
        .put("buttons", level.buttons())
        .toString();
  }

  private static String asText(Level level) {
    return String.format(
        Locale.ROOT,
        "%s: %dx%d, boulders %d, buttons %d",
        level.title(),
        level.floor().width(),
        level.floor().height(),
        level.boulders(),
        level.buttons());
  }
}
